import type { ParserRuleContext } from 'antlr4ng';
import { unquote } from '../escapes';
import {
  type ColumnClauseContext,
  type ColumnOfContext,
  EslParser,
  type RowOfContext,
  type TableCellContext,
  type TableColumnContext,
  type TableConditionContext,
  type TableRowContext,
} from '../generated/EslParser';
import { at, spanOf } from '../parse/spans';
import type { BuiltinName } from '../signatures';
import type { Expression, Statement, Clause, TableRow } from '../syntax';
import type { ScalarType } from '../values';
import { plainTerm } from './controls';
import { clause } from './drawing';
import { type Builders, builtin, command, implied, keyword, optional, word } from './nodes';
import { colour, literal, reference, term, value } from './values';

const DELIMITERS: Readonly<Record<string, string>> = { csv: ',', tab: '\t' };

const partOf = (context: ParserRuleContext): 'row' | 'column' => keyword(context) as 'row' | 'column';

export const cellOperands = (context: TableCellContext): Expression[] => [
  value(context.value()),
  ...context.term().map(term),
];
const partOperands = (context: ColumnOfContext | RowOfContext): Expression[] => [
  value(context.value()),
  term(context.term()),
];

export function rowOf(context: RowOfContext): TableRow {
  return { kind: 'row', table: value(context.value()), number: term(context.term()), at: at(context) };
}

export const tableClauses: Builders<Clause> = {
  visitEditKeyClause: (context) => clause(context, 'editKey', term(context.term())),
  visitDelimiterClause: (context) =>
    clause(
      context,
      `${partOf(context)}Delimiter`,
      optional(context.term(), term) ?? implied(context, DELIMITERS[context._named!.text!]!),
    ),
  visitGridClause: (context) =>
    clause(context, `${partOf(context)}Grid`, implied(context, context.stop!.text === 'visible')),
  visitHeadingsClause(context) {
    const style = context._style?.text ?? (partOf(context) === 'row' ? 'numbers' : 'text');
    return clause(context, `${partOf(context)}Headings`, implied(context, style), optional(context.term(), term));
  },
  visitSelectionClause: (context) =>
    clause(
      context,
      `${context._what!.text as 'row' | 'column'}Selection`,
      implied(context, context._count?.text ?? 'single'),
    ),
  visitResizeableClause: (context) => clause(context, 'fixedColumns', implied(context, keyword(context) === 'not')),
};

const isPlace = (clause: ColumnClauseContext): boolean =>
  clause.INTEGER() !== null || ['after', 'before', 'at'].includes(keyword(clause));

function traitsOf(clause: ColumnClauseContext): [name: string, value: Expression | undefined][] {
  const first = keyword(clause);
  const side = /^(left|center|right)$/.test(first) ? word(clause.start!) : undefined;
  if (clause._heading)
    return [
      ['headingAlign', side],
      ['heading', optional(clause.plainTerm(), plainTerm)],
    ];
  if (side) return [['align', side]];
  const given = optional(clause.term(), term);
  return given
    ? [[first === 'text' ? 'textSize' : first, given]]
    : [[first === 'not' ? 'fixed' : first, implied(clause, '')]];
}

export function tableColumn(context: TableColumnContext): Clause[] {
  const place = context.columnClause().findLast(isPlace);
  const number = optional(place?.INTEGER(), ({ symbol }) => literal(place!, symbol));
  const where = !place ? 'end' : number ? 'before' : keyword(place) === 'at' ? place.stop!.text! : keyword(place);
  const name = optional(context._name, (token) => ({
    ...word(token),
    value: token.type === EslParser.STRING ? unquote(token.text!) : token.text!,
  }));
  const trait = (from: ParserRuleContext, called: string, given: Expression): Clause =>
    clause(from, 'columnTrait', implied(from, called), given);
  return [
    clause(
      context,
      'column',
      word(context.scalarType().start!),
      name,
      implied(context, where),
      number ?? optional(place?.term(), term),
    ),
    ...context._traits.map((token) => ({ ...trait(context, token.text!, implied(context, '')), at: spanOf(token) })),
    ...context
      .columnClause()
      .flatMap((clause) =>
        isPlace(clause)
          ? []
          : traitsOf(clause).flatMap(([called, given]) => (given ? [trait(clause, called, given)] : [])),
      ),
  ];
}

export function tableRow(context: TableRowContext): Clause[] {
  return [
    clause(
      context,
      'row',
      implied(context, context._where?.text ?? 'end'),
      optional(context._neighbour, term),
      optional(context._file, term),
    ),
    ...context.datum().map((datum) => clause(datum, 'datum', optional(datum._column, term), term(datum._given!))),
  ];
}

export const tableStatements: Builders<Statement> = {
  visitCopyRow(context) {
    const [source, cell] = [rowOf(context.rowOf(0)!), context.tableCell()];
    if (cell)
      return command(
        context,
        'copyToCell',
        ...cellOperands(cell),
        builtin(context, 'textual row', source.table, source.number),
      );
    const target = optional(context.reference(), reference) ?? rowOf(context.rowOf(1)!);
    return { kind: 'copyRow', source, target, at: at(context) };
  },
  visitColourCells(context) {
    const { table, number } = rowOf(context.rowOf());
    return command(
      context,
      'colourCells',
      table,
      optional(context.term(), term),
      number,
      optional(context.colour(), colour),
    );
  },
  visitChangeTablePart(context) {
    const part = [
      value(context.value()),
      word(context._what!),
      term(context.term(0)!),
      optional(context.term(1), term),
    ];
    if (keyword(context) === 'remove') return command(context, 'removePart', ...part);
    return command(context, 'selectPart', ...part, implied(context, keyword(context) === 'select'));
  },
  visitClearCells: (context) =>
    command(
      context,
      'clearCells',
      value(context.value()),
      optional(context._column, term),
      optional(context._row, term),
    ),
  visitChangeColumn: (context) =>
    command(context, 'changeColumn', ...partOperands(context.columnOf()), word(context._what!), term(context.term())),
  visitMakeColumn: (context) =>
    command(context, 'changeColumn', ...partOperands(context.columnOf()), word(context.stop!), implied(context, '')),
};

export const tableTerms: Builders<Expression> = {
  visitCellBuiltin: (context) => ({
    kind: 'cell',
    type: optional(context.scalarType(), keyword) as ScalarType | undefined,
    operands: cellOperands(context.tableCell()),
    at: at(context),
  }),
  visitTextualRowBuiltin: (context) => builtin(context, 'textual row', value(context.value()), term(context.term())),
  visitTableAttributeBuiltin: (context) =>
    builtin(context, `${keyword(context)} ${context.children[1]!.getText()}` as BuiltinName, value(context.value())),
  visitColumnAttributeBuiltin: (context) =>
    builtin(context, `column ${keyword(context)}` as BuiltinName, ...partOperands(context.columnOf())),
};

export function tableCondition(context: TableConditionContext): Expression {
  const column = context.columnOf();
  const gridded = context.value();
  if (gridded) return builtin(context, `${partOf(context)} grid`, value(gridded));
  if (!column) return builtin(context, 'row is selected', ...partOperands(context.rowOf()!));
  return builtin(
    context,
    `column ${context.stop!.text!.replace('visible', 'visibility')}` as BuiltinName,
    ...partOperands(column),
  );
}
