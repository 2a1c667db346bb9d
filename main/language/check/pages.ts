/** Pages, and the widgets that a classic program places itself. */
import { CompileError } from '../diagnostics';
import { objectKindOf, type PageItem, type WrittenItem } from '../pages';
import type { Expression } from '../program';
import { ProgramIndex } from '../program-index';
import { locationFrom } from '../source';
import { didYouMean } from '../suggest';
import type * as syntax from '../syntax';
import type { Checker, DefinitionChecks } from './checker';
import { compileTimeInteger, compileTimeString } from './constants';
import { parentPath } from './objects';
import { fixedPath } from './responses';
import { neededRole } from './users';
import { constant } from './values';
import { claimName, weightOf, widget, WIDGET_SIZE } from './widgets';

/** The grid of a program with pages and no `screen size`, until it is told the size of a display. */
const USUAL_DISPLAY = { width: 1024, height: 600 };

function items(written: readonly WrittenItem[], page: string, checker: Checker): PageItem[] {
  const item = (each: WrittenItem): PageItem => {
    if ('items' in each) {
      return {
        kind: each.kind,
        title: each.title && compileTimeString(each.title, checker),
        weight: each.weight && weightOf(each.weight, checker),
        items: items(each.items, page, checker),
      };
    }
    const checked = { ...widget(each, checker), page };
    checker.program.widgets.push(checked);
    if (checked.kind === 'region') {
      const path = checked.name!;
      checker.objects.set(path, [{ path, kind: objectKindOf(each) as syntax.ObjectKind, at: each.at }]);
    }
    return checked;
  };
  return written.flatMap((each) => checker.diagnostics.attempt(() => item(each)) ?? []);
}

export const pageChecks: Pick<DefinitionChecks, 'page' | 'widget'> = {
  page({ name, title, role, items: written }, checker) {
    const { program, diagnostics } = checker;
    claimName(name, 'page', checker);
    if (role && program.pages.length === 0)
      diagnostics.error(role.at, 'the first page shows before anyone has logged in, so it cannot have "needs"');
    program.pages.push({
      name: name.text,
      at: name.at,
      title: title ? compileTimeString(title, checker) : name.text,
      needs: role && diagnostics.attempt(() => neededRole(role, checker)),
      items: items(written, name.text, checker),
    });
  },

  widget({ widget: written, box, parent: named }, checker) {
    const [x, y, width, height] = box.map((number, index) =>
      compileTimeInteger(number, checker, index < 2 ? undefined : WIDGET_SIZE),
    ) as [number, number, number, number];
    const parent = named && parentPath(constant('string', fixedPath(named, checker).join('/')), named[0]!, checker);
    const weight = written.options.find(({ word }) => word === 'weight');
    if (weight) checker.diagnostics.error(weight.at, 'a widget with a size has no weight');
    checker.program.widgets.push({ ...widget(written, checker), place: { x, y, width, height, parent } });
  },
};

export function pageOperand(written: syntax.Expression, { names, bindings }: Checker): Expression {
  const { text, at } = names.respell((written as syntax.Reference).name);
  const pages = [...names.declarations.kinds].filter(([, kinds]) => kinds.has('page')).map(([name]) => name);
  if (!pages.includes(text)) throw new CompileError(at, `there is no page "${text}"${didYouMean(text, pages)}`);
  bindings?.use('objects', { text, at });
  return constant('string', text);
}

/** A confirmed button acts only at Yes, when nothing is being held. */
function refuseConfirmedHolds({ program, diagnostics }: Checker): void {
  const asking = program.widgets.filter(({ kind, question }) => kind === 'button' && question !== undefined);
  if (asking.length === 0) return;
  for (const { trigger, clauses, at } of new ProgramIndex(program).responses) {
    const event = [...clauses.keys()].find((each) => each.startsWith('button1'));
    if (event === undefined) continue;
    const members = program.classes.find(({ name }) => trigger.kind === 'class' && name === trigger.name)?.members;
    const paths = trigger.kind === 'object' ? [trigger.path] : (members?.map(({ path }) => path.split('/')) ?? []);
    for (const button of asking.filter(({ name }) => paths.some((path) => path.at(-1) === name))) {
      const response = `its response on ${locationFrom(button.at, at)} has "on ${event}"`;
      diagnostics.error(button.at, `${button.name!} cannot have "confirm", as ${response}`);
    }
  }
}

/** Runs last, as these rules look at the whole program. */
export function finishPages(checker: Checker): void {
  const { program, singletons, diagnostics } = checker;
  refuseConfirmedHolds(checker);
  if (program.pages.length === 0) return;
  const primary = singletons.get('primary region');
  if (primary) diagnostics.error(primary, 'pages fill the screen, so a program with pages has no primary region');
  if (checker.usesDeviceUnits) program.screen = { ...program.screen, ...USUAL_DISPLAY, followsDisplay: true };
}
