/** The types of a table's cells, and copying whole rows. */
import { CompileError } from '../diagnostics';
import type { Expression, Place, Statement } from '../program';
import { fixedValue } from '../program-index';
import { isScalar, isStructure } from '../shapes';
import { BUILTINS, type CommandName } from '../signatures';
import type { Span } from '../source';
import type * as syntax from '../syntax';
import type { ScalarType } from '../values';
import type { Checker, StatementChecks } from './checker';
import { objectPath } from './object-names';
import { operands } from './operands';
import { asScalar, place, type ScalarPlace, writablePlace } from './places';
import { constant, convert, value, valueAs } from './values';

/** A name that is no variable stands for itself. */
export function column(written: syntax.Expression, checker: Checker): Expression {
  const isName = written.kind === 'reference' && checker.names.kindOf(written.name.text) !== 'variable';
  if (isName) checker.bindings?.use('columns', written.name);
  const given = isName ? constant('string', written.name.text) : value(written, checker);
  return given.type === 'string' ? given : convert(given, 'integer', written.at);
}

/** Each value follows the name of its type. */
export const withTypes = (values: readonly Expression[]): Expression[] =>
  values.flatMap((each) => [constant('string', each.type), each]);

export function cell(
  { type: declared, operands: written, at }: syntax.Of<syntax.Expression, 'cell'>,
  checker: Checker,
): Expression {
  const given = operands(BUILTINS['string cell'], written, at, checker);
  const [table, wanted] = given.slice(0, 2).map(fixedValue);
  const tables = checker.names.declarations.columns.get(String(table).replace(/^.*\//, ''));
  const types = new Set(
    tables?.map((columns) =>
      typeof wanted === 'number' ? columns[wanted - 1]?.type : columns.find(({ name }) => name === wanted)?.type,
    ),
  );
  const [known] = table !== undefined && wanted !== undefined && types.size === 1 ? types : [];
  if (known && declared)
    throw new CompileError(at, `this column is known to hold ${known} values, so "cell" takes no type before it`);
  const isUndefined = !known && table !== undefined && wanted !== undefined && types.size < 2;
  const absence = `the definition of ${String(table)} has no column ${String(wanted)}`;
  const type = known ?? declared;
  if (!type) {
    const reason = isUndefined ? absence : 'the type of this cell is known only when the program runs';
    throw new CompileError(at, `${reason}: write "integer", "float", "boolean" or "string" before "cell"`);
  }
  if (isUndefined) checker.diagnostics.warning(written[1]!.at, absence);
  return { kind: 'builtin', type, name: `${type} cell`, operands: given };
}

function fieldsOf(whole: Place, at: Span): ScalarPlace[] {
  if (isScalar(whole.shape)) return [whole as ScalarPlace];
  if (!isStructure(whole.shape))
    throw new CompileError(at, 'an array, or a structure that holds one, cannot be copied to or from a row');
  return whole.shape.fields.flatMap(({ name, shape }, index) =>
    fieldsOf({ ...whole, shape, steps: [...whole.steps, { kind: 'field', name, index }] }, at),
  );
}

const fieldValues = (whole: Place, at: Span): Expression[] =>
  fieldsOf(whole, at).map((field) => ({ kind: 'read', type: field.shape, place: field }));

const variableIn = (written: syntax.Expression, checker: Checker): Place | undefined =>
  written.kind === 'reference' && checker.names.kindOf(written.name.text) === 'variable'
    ? place(written, checker)
    : undefined;

/** A structure's fields, or else the one value. */
export function cellValues(written: syntax.Expression, checker: Checker): Expression[] {
  const whole = variableIn(written, checker);
  return whole && isStructure(whole.shape) ? fieldValues(whole, written.at) : [value(written, checker)];
}

const rowOperands = ({ table, number }: syntax.TableRow, checker: Checker): [Expression, Expression] => [
  objectPath(table, checker),
  valueAs('integer', number, checker),
];

/** Each field is filled only if the row reaches that far, so a row that does not exist leaves them all as they were. */
function fromRow(row: syntax.TableRow, target: syntax.Reference, at: Span, checker: Checker): Statement {
  const [table, number] = rowOperands(row, checker);
  const whole = writablePlace(target, checker);
  if (!isStructure(whole.shape)) {
    const text: Expression = { kind: 'builtin', type: 'string', name: 'textual row', operands: [table, number] };
    return { kind: 'copy', value: convert(text, asScalar(whole, target).shape, at), target: whole, at };
  }
  return fieldsOf(whole, target.at).reduceRight<Statement[]>((rest, field, index) => {
    const position = constant('integer', index + 1);
    const condition: Expression = {
      kind: 'builtin',
      type: 'boolean',
      name: 'row reaches',
      operands: [table, number, position],
    };
    const type: ScalarType = field.shape;
    const read: Expression = { kind: 'builtin', type, name: `${type} cell`, operands: [table, position, number] };
    return [
      { kind: 'if', condition, body: [{ kind: 'copy', value: read, target: field, at }, ...rest], otherwise: [], at },
    ];
  }, [])[0]!;
}

export const tableChecks: Pick<StatementChecks, 'copyRow'> = {
  copyRow({ source, target, at }, checker) {
    if (target.kind === 'reference') return fromRow(source as syntax.TableRow, target, at, checker);
    const command = (name: CommandName, ...given: (Expression | Expression[])[]): Statement => ({
      kind: 'command',
      name,
      operands: given,
      at,
    });
    const row = rowOperands(target, checker);
    if (source.kind === 'row') return command('copyRowToRow', ...rowOperands(source, checker), ...row);
    const whole = variableIn(source, checker);
    if (!whole || isScalar(whole.shape)) return command('copyTextToRow', ...row, valueAs('string', source, checker));
    return command('copyFieldsToRow', ...row, withTypes(fieldValues(whole, source.at)));
  },
};
