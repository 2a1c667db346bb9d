/** An object's definition, as the clauses that make it. */
import type { ObjectDefinitionContext, ObjectPrefixContext } from '../generated/EslParser';
import { at } from '../parse/spans';
import { CLAUSES } from '../signatures';
import type { Expression, ObjectDefinition, ObjectKind, Clause } from '../syntax';
import { controlClauses, controlPrefix } from './controls';
import { drawing, fontName, pair, clause } from './drawing';
import { type Builders, implied, keyword, named, optional, phrase } from './nodes';
import { tableClauses } from './tables';
import { colour, term, value } from './values';
import { dispatcher } from './visit';

const regionClauses: Builders<Clause | Clause[]> = {
  visitWindowClause: (context) => clause(context, 'window', ...context.pair().flatMap(pair)),
  visitForegroundClause: (context) => clause(context, 'foreground', colour(context.colour())),
  visitBorderClause: (context) =>
    clause(context, 'border', optional(context.colour(), colour), implied(context, false)),
  visitSizeBorderClause: (context) => clause(context, 'border', undefined, implied(context, true)),
  visitNoScaleClause: (context) => clause(context, 'noScale'),
  visitPriorityClause: (context) => clause(context, 'priority', term(context.term())),
  visitParameterClause: (context) => clause(context, 'parameter', term(context.term())),
  visitNeedsClause: (context) => clause(context, 'needs', named(context.NAME())),
  visitHelpClause: (context) => clause(context, 'helpId', term(context.term())),
  visitTitleClause: (context) => clause(context, 'title', term(context.term())),
  visitSystemMenuClause: (context) => clause(context, 'systemMenu'),
  visitScrollBarClause: (context) =>
    clause(context, `${keyword(context) as 'horizontal' | 'vertical'}ScrollBar`, optional(context.term(), term)),
  visitMinimizeClause: (context) => [
    clause(context, 'minimizeButton'),
    ...(optional(context.term(), (file) => [clause(file, 'icon', term(file))]) ?? []),
  ],
  visitMaximizeClause: (context) => clause(context, 'maximizeButton'),
  visitMenuClause: (context) =>
    clause(context, keyword(context) === 'action' ? 'actionBar' : 'popupMenu', term(context.term())),
  visitPointerClause: (context) => clause(context, 'pointer', term(context.term())),
  visitStatusAreaClause: (context) => clause(context, 'statusArea'),
  visitShrinkingClause: (context) => clause(context, 'shrinking', implied(context, context.stop!.text!)),
  visitFileClause: (context) => clause(context, 'file', term(context.term()), optional(context.NAME(), named)),
};

const definitionClause = dispatcher<Clause | Clause[]>(() => [regionClauses, controlClauses, tableClauses]);

const isFigure = ({ name }: Clause): boolean => CLAUSES[name].role === 'figure';

function prefix(context: ObjectPrefixContext): Clause[] {
  const leading = context.colour();
  if (leading) return [clause(context, 'colour', colour(leading))];
  const control = context.controlPrefix();
  if (control) return [controlPrefix(control)];
  const written = keyword(context);
  if (written === 'primary') return [];
  if (written === 'colored') return [clause(context, 'coloured')];
  const state = written.endsWith('abled') ? 'enabled' : 'visible';
  return [clause(context, state, implied(context, written === state))];
}

export function objectDefinition(context: ObjectDefinitionContext): ObjectDefinition {
  const prefixes = context.objectPrefix();
  const head = context.objectHead()!;
  const kind =
    optional(context.objectKind() ?? context.dialogKind() ?? context.controlKind(), phrase) ?? 'textual region';
  // The default position is the cursor of a parent that is named, and otherwise 0 0.
  const zero: Expression = { kind: 'literal', type: 'integer', value: 0, at: at(head) };
  const position = optional(head._position, pair) ?? (head._parentName ? [] : [zero, zero]);
  return {
    kind: 'addObject',
    objectKind: (kind === 'region' ? 'graphical region' : kind) as ObjectKind,
    name: term(head._name!),
    primary: prefixes.some((written) => keyword(written) === 'primary'),
    parent: optional(head._parentName, value),
    clauses: [
      ...prefixes.flatMap(prefix),
      ...(optional(head._size, (size) => [clause(size, 'size', ...pair(size))]) ?? []),
      ...(optional(head.cell(), (size) => [clause(size, 'sizeInCells', ...pair(size))]) ?? []),
      clause(context, 'position', ...position),
      ...context.objectClause().flatMap(definitionClause),
      ...context.fontClause().map((font) => clause(font, 'font', fontName(font.fontName()))),
      ...context.tableClause().flatMap(definitionClause),
      // Entries come last, as they must be sorted and converted by what the other clauses say.
      ...context
        .controlClause()
        .flatMap(definitionClause)
        .sort((a, b) => Number(isFigure(a)) - Number(isFigure(b))),
      ...drawing(context.drawing()),
    ],
    at: at(context),
  };
}
