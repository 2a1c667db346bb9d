/** Object definitions, drawing and classes. */
import { withArticle } from '../../common/text';
import { CompileError } from '../diagnostics';
import { DIALOGS, isControl, isDialog, mayStandIn } from '../kinds';
import type { Expression, Statement } from '../program';
import { locationFrom, type Span } from '../source';
import type * as syntax from '../syntax';
import type { Checker, DefinitionChecks, StatementChecks } from './checker';
import { kindOfTarget, clauses } from './clauses';
import { tryFold } from './constants';
import { declareOnce, PIXELS_PER_DIALOG_UNIT, SCREEN_EXTENT } from './environment';
import { enrolItems, spellingOf } from './menus';
import { objectPath } from './object-names';
import { fixedPath } from './responses';

type CheckedDefinition = syntax.Of<Statement, 'addObject'>;

function checkDialogRules(written: syntax.ObjectDefinition, checker: Checker): void {
  const { objectKind, primary, parent, name, at } = written;
  const { diagnostics, names, program } = checker;
  const clause = (wanted: string): syntax.Clause | undefined => written.clauses.find((each) => each.name === wanted);
  const isOnDesktop = parent?.kind === 'builtin' && parent.name === 'desktop';
  if (objectKind === 'dialog box' && parent && !isOnDesktop) diagnostics.error(parent.at, 'a dialog box has no parent');
  if (objectKind === 'slider' && !clause('vertical'))
    diagnostics.error(at, 'a slider needs "horizontal" or "vertical" before it');
  const bar = clause('actionBar');
  if (bar && !primary && !isOnDesktop && (parent ?? !program.screen.fullscreen)) {
    diagnostics.error(bar.at, 'only the primary region, or one "in desktop", can have an action bar');
  }
  const primaryKinds = names.declarations.kinds.get(checker.primaryName) ?? [];
  const mayLackParent = objectKind === 'table' && [...primaryKinds].includes('dialog region');
  if (isControl(objectKind) && (parent ? isOnDesktop : !mayLackParent)) {
    diagnostics.error(
      name.at,
      `${withArticle(objectKind)} needs "in" and the dialog box or dialog region that holds it`,
    );
  }
  const named = parent?.kind === 'path' ? parent.parts[0] : parent;
  const parentName = named
    ? spellingOf(named, checker)
    : primary || objectKind === 'dialog box' || isControl(objectKind)
      ? ''
      : checker.primaryName;
  const kinds = [...(names.declarations.kinds.get(parentName ?? '') ?? [])];
  if (kinds.length === 0 || kinds.some((kind) => mayStandIn(objectKind, kind))) return;
  const rule = isControl(objectKind)
    ? 'can only be in a dialog box or dialog region'
    : 'cannot be in a dialog, which holds only controls';
  diagnostics.error(
    parent?.at ?? name.at,
    `"${parentName!}" is ${withArticle(kinds[0]!)}, and ${withArticle(objectKind)} ${rule}`,
  );
}

function definition(written: syntax.ObjectDefinition, checker: Checker): CheckedDefinition {
  const { objectKind, primary, parent, at } = written;
  const { diagnostics } = checker;
  if (objectKind !== 'key' && !written.clauses.some(({ name }) => name === 'size' || name === 'sizeInCells')) {
    diagnostics.error(
      written.name.at,
      `${objectKind.endsWith('region') ? 'a region' : withArticle(objectKind)} needs "size" with a width and a height, before "at"`,
    );
  }
  checkDialogRules(written, checker);
  if (primary && (!objectKind.endsWith('region') || objectKind === 'sense region'))
    diagnostics.error(at, `${withArticle(objectKind)} cannot be primary`);
  if (primary && parent) diagnostics.error(parent.at, 'the primary region has no parent');
  const isOnDesktop = parent?.kind === 'builtin' && parent.name === 'desktop';
  if (isOnDesktop && ['key', 'sense region'].includes(objectKind)) {
    diagnostics.error(parent.at, `${withArticle(objectKind)} cannot be a child of the desktop`);
  }
  const priority = primary || isOnDesktop ? written.clauses.find(({ name }) => name === 'priority') : undefined;
  if (priority) diagnostics.warning(priority.at, 'a top-level region has no priority, so this is ignored');
  return {
    kind: 'addObject',
    objectKind,
    primary,
    name: objectPath(written.name, checker),
    parent: parent && objectPath(parent, checker),
    clauses: clauses(
      written.clauses.filter((clause) => clause !== priority),
      objectKind,
      checker,
    ),
    at,
  };
}

/** The path of a top-level object's parent, or "" for the default one. */
export function parentPath(parent: Expression | undefined, { at }: { readonly at: Span }, checker: Checker): string {
  if (parent?.kind === 'builtin' && parent.name === 'desktop') return 'desktop';
  const path = parent && (tryFold(parent, checker) as string | undefined);
  if (path === undefined) return '';
  const named = checker.objects.get(path.slice(path.lastIndexOf('/') + 1)) ?? [];
  const exact = named.filter((object) => `/${object.path}`.endsWith(`/${path}`));
  const [found, another] = exact.length > 0 || !path.includes('/') ? exact : named;
  if (!found) {
    const hint = checker.names.isObject(path) ? '; a parent must be defined before its children' : '';
    throw new CompileError(at, `there is no "${path}" to be the parent${hint}`);
  }
  if (another && !path.includes('/'))
    throw new CompileError(at, `several objects are named "${path}"; add "in" and the parent of the one meant`);
  if (
    !['graphical region', 'image region', ...DIALOGS].includes(found.kind) &&
    !(found.kind === 'key' && checker.program.screen.fullscreen)
  ) {
    throw new CompileError(at, `"${path}" is ${withArticle(found.kind)}, which cannot be a parent`);
  }
  return found.path;
}

/** Notes where a top-level object stands among the others, and refuses a place that is taken or impossible. */
function enrol(written: syntax.ObjectDefinition, checked: CheckedDefinition, checker: Checker): void {
  const name = tryFold(checked.name, checker) as string | undefined;
  if (name === undefined) return;
  const parent =
    checked.primary || checked.objectKind === 'dialog box'
      ? ''
      : parentPath(checked.parent, written.parent ?? written.name, checker) || checker.primaryName;
  const path = parent ? `${parent}/${name}` : name;
  const namesakes = checker.objects.get(name) ?? [];
  const twin = namesakes.find((object) => object.path === path);
  if (twin)
    throw new CompileError(
      written.name.at,
      `the same parent already has an object "${name}", on ${locationFrom(written.at, twin.at)}`,
    );
  checker.objects.set(name, namesakes);
  namesakes.push({ path, kind: written.objectKind, at: written.at });
}

/** With device units there is no display to measure, so the grid grows to show the primary region and each dialog box. */
function fitScreenTo({ clauses, objectKind }: CheckedDefinition, checker: Checker): void {
  const known = (name: string, axis: number): number => {
    const operand = clauses.find((clause) => clause.name === name)?.operands[axis] as Expression | undefined;
    return ((operand && tryFold(operand, checker)) as number | undefined) ?? 0;
  };
  const { screen } = checker.program;
  const reach = (axis: number, least: number): number =>
    Math.min(
      SCREEN_EXTENT.most,
      Math.max(
        least,
        (known('position', axis) + known('size', axis)) * (isDialog(objectKind) ? PIXELS_PER_DIALOG_UNIT : 1),
      ),
    );
  checker.program.screen = { ...screen, width: reach(0, screen.width), height: reach(1, screen.height) };
}

export const objectDefinitionChecks: Pick<DefinitionChecks, 'addObject' | 'class'> = {
  addObject(written, checker) {
    const checked = checker.statement(() => definition(written, checker));
    enrol(written, checked, checker);
    if (checker.usesDeviceUnits && (written.primary || written.objectKind === 'dialog box'))
      fitScreenTo(checked, checker);
    if (!written.primary) {
      checker.program.objects.push(checked);
      return;
    }
    declareOnce('primary region', written.at, checker);
    // The primary region is the default parent even of objects written before it.
    checker.program.objects.unshift(checked);
  },

  class(written, checker) {
    const { name } = written;
    checker.names.define(name, { kind: 'class' });
    const members = enrolItems(written, checker) ? [] : written.members;
    const paths = members.map((parts) => {
      const path = fixedPath(parts, checker).join('/');
      const [only, another] = checker.objects.get(path) ?? [];
      return { path, bound: another ? undefined : only?.path, at: parts[0]!.at };
    });
    checker.program.classes.push({ name: name.text, members: paths });
  },
};

export const objectStatementChecks: Pick<StatementChecks, 'addObject' | 'draw'> = {
  addObject: definition,

  draw({ target: named, erase, clauses: written, at }, checker) {
    const target = objectPath(named, checker);
    return { kind: 'draw', target, erase, clauses: clauses(written, kindOfTarget(target, checker), checker), at };
  },
};
