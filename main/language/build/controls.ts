import { CompileError } from '../diagnostics';
import { unquote } from '../escapes';
import {
  type ControlPrefixContext,
  EslParser,
  type MomentContext,
  type PlainTermContext,
  type TicksContext,
} from '../generated/EslParser';
import { spanOf } from '../parse/spans';
import type { ClauseName } from '../signatures';
import type { Expression, Statement, Clause } from '../syntax';
import { clause } from './drawing';
import { type Builders, builtin, command, implied, keyword, list, optional, word } from './nodes';
import { tableColumn, tableRow } from './tables';
import { expression, literal, reference, term, value } from './values';

/** The words before a kind that come in pairs, by the first of the pair. */
const OPPOSITES: Readonly<Record<string, ClauseName>> = {
  temporary: 'permanent',
  modeless: 'modal',
  editable: 'readonly',
  numeric: 'alphanumeric',
  horizontal: 'vertical',
};
const SWITCHES = { word: 'wordWrap', ignore: 'ignoreTab', zero: 'zeroPad', no: 'noBorder' } as const;
const SYSTEM_FORMATS = { sysdate: 'mmddyy', systime: 'hhmmss' };

export function controlPrefix(context: ControlPrefixContext): Clause {
  const written = keyword(context);
  const name = OPPOSITES[written] ?? (written === 'multiple' ? 'multipleSelection' : (written as ClauseName));
  return Object.values(OPPOSITES).includes(name)
    ? clause(context, name, implied(context, name === written))
    : clause(context, name);
}

export function plainTerm(context: PlainTermContext): Expression {
  const built =
    optional(context.reference(), reference) ??
    optional(context.expression(), expression) ??
    literal(context, context.stop!);
  return context._minus && built.kind === 'literal' ? { ...built, value: -Number(built.value) } : built;
}

function momentFormat({ _format: token }: MomentContext): string {
  const format = token!.type === EslParser.STRING ? unquote(token!.text!) : token!.text!;
  if (/^([^a-z]*(yyyy|yy|mm|dd|hh|ss))+$/i.test(format)) return format;
  throw new CompileError(spanOf(token!), 'a date or time format is made of mm, dd, yy and yyyy, or of hh, mm and ss');
}

function ticks(context: TicksContext): Clause {
  const operands = [context._step, context._length, context._low, context._high];
  return clause(context, 'ticks', ...operands.map((each) => optional(each, term)));
}

export const insertions: Builders<Clause | Clause[]> = {
  visitTicks: ticks,
  visitTableColumn: tableColumn,
  visitTableRow: tableRow,
};

export const controlClauses: Builders<Clause | Clause[]> = {
  visitGroupClause: (context) => clause(context, 'group', term(context.term())),
  visitTextSizeClause: (context) => clause(context, 'textSize', term(context.term())),
  visitTextBoundsClause: (context) => [
    ...(context._width ? [clause(context, 'textWidth', term(context._width))] : []),
    ...(context._height ? [clause(context, 'textHeight', term(context._height))] : []),
  ],
  visitTextClause: (context) => clause(context, 'caption', term(context.term())),
  visitRangeClause: (context) =>
    clause(context, 'range', optional(context.side()?.start, word), ...context.term().map(term)),
  visitHomeClause: (context) => clause(context, 'home', word(context.start!)),
  visitAlignClause: (context) => clause(context, 'align', word(context._align!)),
  visitVerticalAlignClause: (context) =>
    clause(context, 'verticalAlign', implied(context, keyword(context).replace('vertical', 'center'))),
  visitSwitchClause: (context) => clause(context, SWITCHES[keyword(context) as keyof typeof SWITCHES]),
  visitSortClause: (context) => clause(context, 'sort', word(context.stop!)),
  visitDatatypeClause: (context) => (context.stop!.text === 'any' ? [] : clause(context, 'datatype')),
  ...insertions,

  visitEntriesClause: (context) =>
    context._file
      ? clause(context, 'insertFile', term(context._file), implied(context, false))
      : clause(
          context,
          'writeText',
          implied(context, 'insert'),
          list([term(context._first!), ...context.plainTerm().map(plainTerm)]),
        ),

  visitValidationClause(context) {
    const written = context.validation();
    const moment = written?.moment();
    const format =
      optional(moment, momentFormat) ?? optional(written?._system, ({ text }) => SYSTEM_FORMATS[text as 'sysdate']);
    const kind = format ? 'moment' : written?._mask ? 'mask' : (written?._only?.text ?? 'any');
    return clause(
      context,
      'validation',
      implied(context, kind),
      optional(written?._mask, term) ?? optional(format, (text) => implied(context, text)),
      optional(moment?._separator, ({ text }) => implied(context, unquote(text!))),
      optional(written?._morning, (morning) => list([term(morning), term(written!._evening!)])),
      optional(context.ranges(), (ranges) => list(ranges.plainTerm().map(plainTerm))),
    );
  },
};

export const controlStatements: Builders<Statement> = {
  visitCheck: (context) =>
    command(context, 'check', value(context.value()), implied(context, keyword(context) === 'check')),
  visitSelectLines: (context) =>
    command(
      context,
      'selectLines',
      value(context.value()),
      implied(context, keyword(context) === 'select'),
      ...context.term().map(term),
    ),
};

export const controlTerms: Builders<Expression> = {
  visitSelectedLineBuiltin: (context) => builtin(context, 'selected line', value(context.value())),
  visitCheckedInGroupBuiltin: (context) =>
    builtin(context, 'checked in group', optional(context.value(), value), term(context.term())),
};
