/** The clauses and drawing statements of objects, and the patterns and image maps that they use. */
import { withArticle } from '../../common/text';
import { CompileError } from '../diagnostics';
import { programsWithPasswords } from '../password-fields';
import type { Expression, Operands, Clause } from '../program';
import { CLAUSES } from '../signatures';
import type * as syntax from '../syntax';
import type { Checker, DefinitionChecks } from './checker';
import { compileTimeString, tryFold } from './constants';
import { requireMenu } from './menus';
import { operands } from './operands';
import { constant } from './values';

function checkFont({ operands: [font], at }: Clause, { program }: Checker): void {
  const key = font && 'value' in font ? String(font.value) : '';
  if (program.fonts.get(key)?.family !== 'sans') return;
  throw new CompileError(
    at,
    `a textual region needs a font whose characters are all one width, and ${key} is proportional`,
  );
}

/** `kind` is the object's kind, or "pattern", and absent where only the running program can tell. */
export function clauses(written: readonly syntax.Clause[], kind: string | undefined, checker: Checker): Clause[] {
  const seen = new Set<string>();
  const clause = ({ name, operands: given, at }: syntax.Clause): Clause => {
    const signature = CLAUSES[name];
    if (kind && signature.only?.includes(kind === 'pattern' ? 'key' : kind) === false) {
      throw new CompileError(at, `${withArticle(kind)} cannot have ${signature.written}`);
    }
    if (signature.role === 'clause' && seen.has(name))
      throw new CompileError(at, `this definition already has ${signature.written}`);
    seen.add(name);
    const checked = { name, operands: operands(signature, given, at, checker), at };
    if (name === 'password') programsWithPasswords.add(checker.program);
    if (name === 'font' && kind === 'textual region') checkFont(checked, checker);
    if (name === 'actionBar' || name === 'popupMenu')
      requireMenu(name === 'actionBar' ? 'action bar' : 'global item', checked.operands[0], at, checker);
    return checked;
  };
  return checker.within({ kind: 'drawing' }, () =>
    written.flatMap((each) => checker.diagnostics.attempt(() => clause(each)) ?? []),
  );
}

/** The kind of the object that a path names, if every object that could have that name is of one kind. */
export function kindOfTarget(path: Expression, { names }: Checker): string | undefined {
  if (path.kind !== 'constant' || names.declarations.hasComputedObjects || names.kindOf(String(path.value)) === 'class')
    return undefined;
  const [kind, another] = names.declarations.kinds.get(String(path.value).replace(/^.*\//, '')) ?? [];
  return another === undefined ? kind : undefined;
}

/** A pattern is fixed when it is defined, so its variables give their initial values. */
function fixed(given: Operands, checker: Checker): Operands {
  const fold = (operand: Expression): Expression => {
    const value = tryFold(operand, checker);
    return value === undefined ? operand : constant(operand.type, value);
  };
  return given.map((operand) => operand && (Array.isArray(operand) ? operand.map(fold) : fold(operand)));
}

export const clauseDefinitionChecks: Pick<DefinitionChecks, 'pattern' | 'imageMap'> = {
  pattern({ name, clauses: written, at }, checker) {
    const own = written.find(
      ({ name: clause, operands: [used] }) =>
        clause === 'pattern' && used?.kind === 'reference' && used.name.text === name.text,
    );
    if (own) checker.diagnostics.error(own.at, `the pattern "${name.text}" cannot refer to itself`);
    checker.pauses = false;
    const checked = clauses(
      written.filter((clause) => clause !== own),
      'pattern',
      checker,
    );
    checker.names.define(name, { kind: 'pattern' });
    const body = checked.map((clause) => ({ ...clause, operands: fixed(clause.operands, checker) }));
    checker.program.patterns.set(name.text, [{ kind: 'pattern', clauses: body, pauses: checker.pauses, at }]);
  },

  imageMap({ name, colours }, checker) {
    checker.names.define(name, { kind: 'image map' });
    checker.program.imageMaps.set(
      name.text,
      colours.map((colour) => compileTimeString(colour, checker)),
    );
  },
};
