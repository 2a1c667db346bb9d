import type { ParserRuleContext } from 'antlr4ng';
import type { ObjectStateContext, SpanContext, StretchOfCellsContext } from '../generated/EslParser';
import type { Expression, Statement, Clause } from '../syntax';
import { pair, clause } from './drawing';
import { type Builders, builtin, command, implied, keyword, list, named, optional, word } from './nodes';
import { colour, inquiry, term, value, values } from './values';

const ends = (context: StretchOfCellsContext): Expression => list(context.cell().flatMap(pair));
const span = (context: SpanContext): Expression[] => [word(context.start!), ends(context.stretchOfCells())];

export const textEdits: Builders<Clause> = {
  visitWriteText(context) {
    const manner = implied(context, context._after ? 'insert after' : keyword(context));
    const copied = context.span();
    return copied
      ? clause(context, 'writeSpan', manner, ...span(copied), value(context.value()!))
      : clause(context, 'writeText', manner, values(context.values()!));
  },
  visitInsertFile: (context) =>
    clause(context, 'insertFile', term(context.term()), implied(context, Boolean(context._colored))),
  visitBlankBlock: (context) => clause(context, 'blankBlock', ends(context.stretchOfCells())),
};

/** `make` with characters and their colours. A colour with neither word before it is the background, as for a region. */
export function colouring(context: ParserRuleContext, target: Expression, state: ObjectStateContext): Statement {
  const where = optional(state.span(), span) ?? [implied(state, 'segment'), ends(state.stretchOfCells()!)];
  const colours = ['foreground', 'background'].map((part) =>
    optional(
      state
        .ink()
        .findLast((ink) => (ink._part?.text ?? 'background') === part)
        ?.colour(),
      colour,
    ),
  );
  return command(context, 'colourSpan', target, ...where, ...colours);
}

export const textStatements: Builders<Statement> = {
  visitRemoveSpan: (context) => command(context, 'removeSpan', value(context.value()), ...span(context.span())),
  visitRemoveLines: (context) => command(context, 'removeLines', value(context.value()), ...context.term().map(term)),
  visitEmphasize: (context) => command(context, 'emphasize', value(context.value()), ends(context.stretchOfCells())),
  visitDeemphasize: (context) => command(context, 'deemphasize', value(context.value())),
  visitFind: (context) => command(context, 'find', value(context.value()), term(context.term())),
  visitRead(context) {
    const coloured = implied(context, Boolean(context._colored));
    return command(
      context,
      'read',
      value(context.value()),
      term(context.term()),
      coloured,
      optional(context.NAME(), named),
    );
  },
  visitWrite(context) {
    const coloured = implied(context, Boolean(context._colored));
    return command(
      context,
      'write',
      value(context.value()),
      term(context.term()),
      coloured,
      optional(context._manner, word),
    );
  },
};

export const textTerms: Builders<Expression> = {
  visitSpanBuiltin: (context) => builtin(context, 'textualSpan', value(context.value()), ...span(context.span())),
  visitLineBuiltin: (context) => builtin(context, 'textualLine', value(context.value()), term(context.term())),
  visitCellSizeBuiltin: (context) => inquiry(context, `${keyword(context)} size`, context.value()),
  visitCharacterBuiltin(context) {
    const inquired = `${keyword(context) as 'foreground' | 'background' | 'type'} at` as const;
    return builtin(
      context,
      inquired,
      value(context.value()),
      optional(context.cell(), (cell) => list(pair(cell))),
    );
  },
};
