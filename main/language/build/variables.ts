import { CompileError } from '../diagnostics';
import { unquote } from '../escapes';
import type { ExtractionContext } from '../generated/EslParser';
import { at, spanOf } from '../parse/spans';
import type { Extraction, Landmark, Statement } from '../syntax';
import { message } from './messages';
import { type Builders, command, optional } from './nodes';
import { cellOperands, rowOf } from './tables';
import { reference, term, value, values } from './values';

function extraction(context: ExtractionContext): Extraction {
  const stretch = context.stretch();
  return {
    preposition: stretch._preposition?.text === 'to' ? 'to' : 'by',
    what: optional(stretch.term(), term) ?? (stretch._landmark!.text as Landmark),
    into: optional(context.reference(), reference),
  };
}

export const variableStatements: Builders<Statement> = {
  visitCopy(context) {
    const copied = values(context.values());
    const target = context.reference();
    const property = context.messageName();
    if (property)
      return {
        kind: 'tell',
        message: message('setProp', property, value(context.value()!), [copied]),
        at: at(context),
      };
    const cell = context.tableCell();
    const row = context.rowOf();
    if (cell) return command(context, 'copyToCell', ...cellOperands(cell), copied);
    if (row) return { kind: 'copyRow', source: copied, target: rowOf(row), at: at(context) };
    if (!target) return command(context, 'copyToClipboard', copied);
    return { kind: 'copy', value: copied, target: reference(target), at: at(context) };
  },
  visitAppend: (context) => ({
    kind: 'append',
    value: values(context.values()),
    target: reference(context.reference()),
    at: at(context),
  }),
  visitResize: (context) => ({
    kind: 'resize',
    array: reference(context.reference()),
    size: term(context.term()),
    at: at(context),
  }),
  visitUse(context) {
    const service = context.STRING().symbol;
    const name = unquote(service.text!).toLowerCase();
    const operands = context.term().map(term);
    if (name === 'indcopy' && operands.length > 0) return command(context, 'copyByName', ...operands);
    if (name === 'xsrefresh' && operands.length === 0) return command(context, 'refreshCaptions');
    const refusals: Readonly<Record<string, string>> = {
      indcopy: 'needs the names of two variables',
      xsrefresh: 'takes no operands',
    };
    const others = 'is not supported here; only use "indcopy" and use "xsrefresh" are';
    throw new CompileError(
      spanOf(service),
      `use ${service.text!} ${Object.hasOwn(refusals, name) ? refusals[name]! : others}`,
    );
  },
  visitExtract: (context) => ({
    kind: 'extract',
    source: term(context.term()),
    extractions: context.extraction().map(extraction),
    at: at(context),
  }),
};
