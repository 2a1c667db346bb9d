/** Journals. Their names become those of SQL views and columns, in which letter case does not count. */
import { CompileError } from '../diagnostics';
import type { Variable } from '../program';
import { isScalar } from '../shapes';
import type { Name } from '../syntax';
import type { Checker, DefinitionChecks } from './checker';

const MOST_COLUMNS = 200;
const OWN_COLUMNS = ['time', 'user'];

const alike = (names: Iterable<string>, name: string): string | undefined =>
  [...names].find((other) => other.toLowerCase() === name.toLowerCase());

function column(written: Name, earlier: readonly Variable[], { names }: Checker): Variable {
  const { variable } = names.require(written, 'variable');
  const { name, shape } = variable;
  const refusal = (message: string): CompileError => new CompileError(written.at, message);
  const taken = earlier.map((each) => each.name);
  const twin = alike(taken, name);
  const own = alike(OWN_COLUMNS, name);
  if (!isScalar(shape)) throw refusal(`a journal holds single values, and "${name}" has several`);
  if (own) throw refusal(`every row has its ${own} already, so no variable of a journal may be called "${name}"`);
  if (twin === name) throw refusal(`this journal already has "${name}"`);
  if (twin) throw refusal(`"${name}" and "${twin}" would be the same column, as they differ only in letter case`);
  return variable;
}

export const journalChecks: Pick<DefinitionChecks, 'journal'> = {
  journal({ name, variables: written }, checker) {
    const { journals } = checker.program;
    const variables: Variable[] = [];
    for (const each of written) checker.diagnostics.attempt(() => variables.push(column(each, variables, checker)));
    checker.names.define(name, { kind: 'journal' });
    const twin = alike(journals.keys(), name.text);
    if (twin) throw new CompileError(name.at, `this journal would be stored as "${twin}": letter case does not count`);
    if (written.length > MOST_COLUMNS)
      throw new CompileError(written[MOST_COLUMNS]!.at, `a journal has at most ${MOST_COLUMNS} variables`);
    journals.set(name.text, variables);
  },
};
