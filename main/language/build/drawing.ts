import type { ParserRuleContext, Token } from 'antlr4ng';
import { CompileError } from '../diagnostics';
import { unquote } from '../escapes';
import {
  ArcFigureContext,
  type BoundaryContext,
  type CellContext,
  DrawingContext,
  type FontNameContext,
  type PairContext,
  TextFigureContext,
  type ThicknessContext,
} from '../generated/EslParser';
import { at } from '../parse/spans';
import type { ClauseName } from '../signatures';
import type { Expression, Operands, Clause } from '../syntax';
import { insertions } from './controls';
import { type Builders, implied, keyword, list, named, optional } from './nodes';
import { textEdits } from './text-regions';
import { colour, term, value } from './values';
import { dispatcher } from './visit';

export function clause(context: ParserRuleContext, name: ClauseName, ...operands: Operands): Clause {
  return { name, operands, at: at(context) };
}

export function pair(context: PairContext | CellContext): Expression[] {
  return context.term().map(term);
}

/** `by` or `to`. Where neither is written, it is `by`. */
export function how(context: ParserRuleContext, written: Token | null | undefined): Expression {
  return implied(context, written && written.text !== 'by' ? 'to' : 'by');
}

export function fontName(context: FontNameContext): Expression {
  return optional(context.NAME(), named) ?? implied(context, unquote(keyword(context)));
}

export function move(context: ParserRuleContext, manner: Expression, cell: CellContext): Clause {
  const namesCells = cell._column ?? cell._columns ?? cell._line ?? cell._lines;
  return clause(context, namesCells ? 'moveInCells' : 'move', manner, ...pair(cell));
}

const prefixOf = ({ parent }: ParserRuleContext): DrawingContext | undefined =>
  parent instanceof DrawingContext ? parent : undefined;
const ownColour = (figure: ParserRuleContext): Expression | undefined => optional(prefixOf(figure)?.colour(), colour);
const look = (figure: ParserRuleContext): Operands => [
  ownColour(figure),
  implied(figure, Boolean(prefixOf(figure)?._solid)),
];
const thickness = (context: ThicknessContext | null): Expression | undefined => optional(context?.term(), term);
const isDrawnArc = (written: ParserRuleContext | null): boolean =>
  written instanceof ArcFigureContext && keyword(written) === 'draw';

function boundary(context: BoundaryContext): Clause[] {
  const clauses = drawing(context.drawing(), true);
  let drawn: 'lines' | 'curve' | undefined;
  for (const each of context.drawing()) {
    const start = each.figure()?.start?.text ?? '';
    const part = ({ move: 'move', draw: 'lines', circle: 'curve', ellipse: 'curve' } as const)[start];
    if (!part)
      throw new CompileError(at(each), 'a boundary holds only "move", "draw", "draw arc", "circle" and "ellipse"');
    if (part === 'move' && drawn)
      throw new CompileError(at(each), 'in a boundary, "move" can only come before anything is drawn');
    if (drawn === 'curve' || (drawn && part === 'curve')) {
      throw new CompileError(at(each), 'a circle or an ellipse must be the only figure of its boundary');
    }
    if (part !== 'move') drawn = part;
  }
  if (!drawn) throw new CompileError(at(context), 'this boundary draws nothing');
  return [clause(context, 'boundary'), ...clauses];
}

const figures: Builders<Clause | Clause[]> = {
  visitMoveFigure: (context) => move(context, how(context, context._how), context.cell()),
  visitLineFigure(context) {
    const points = list(context.pair().flatMap(pair));
    return clause(
      context,
      'line',
      ownColour(context),
      how(context, context._how),
      points,
      thickness(context.thickness()),
    );
  },
  visitArcFigure(context) {
    const reach = context.arcReach();
    const numbers = list(optional(reach.pair(), pair) ?? [term(reach.term()!)]);
    const clockwise = optional(context.turn(), (turn) => !turn._counter) ?? false;
    const drawn = implied(context, isDrawnArc(context));
    const unit = implied(context, reach._how?.text ?? 'degrees');
    return clause(
      context,
      'arc',
      drawn,
      unit,
      numbers,
      implied(context, clockwise),
      how(context, context._how),
      ...pair(context.pair()),
    );
  },
  visitBoxFigure: (context) =>
    clause(
      context,
      'box',
      ...look(context),
      ...pair(context.pair()),
      optional(context.term(), term),
      thickness(context.thickness()),
    ),
  visitCircleFigure: (context) =>
    clause(context, 'circle', ...look(context), term(context.term()), thickness(context.thickness())),
  visitEllipseFigure: (context) =>
    clause(context, 'ellipse', ...look(context), ...context.term().map(term), thickness(context.thickness())),
  visitWedgeFigure: (context) => clause(context, 'wedge', ownColour(context), ...context.term().map(term)),
  visitPolygonFigure(context) {
    if (context.pair().length < 2) throw new CompileError(at(context), 'a polygon needs at least two pairs of numbers');
    return clause(context, 'polygon', ownColour(context), list(context.pair().flatMap(pair)));
  },
  visitShapeFigure: (context) => [
    ...context.boundary().flatMap(boundary),
    clause(context, 'endShape', ...look(context), optional(context.colour(), colour), thickness(context.thickness())),
  ],
  visitPatternFigure(context) {
    const scaling = context.scaling();
    const rotation = context.rotation();
    const scale = scaling
      ? [how(scaling, scaling._how), ...scaling.term().map(term)]
      : [undefined, undefined, undefined];
    const rotate = rotation ? [how(rotation, rotation._how), term(rotation.term())] : [];
    return clause(context, 'pattern', named(context.NAME()), ownColour(context), ...scale, ...rotate);
  },
};

const figure = dispatcher<Clause | Clause[]>(() => [figures, textEdits, insertions]);

const FILLABLE = new Set<ClauseName>(['box', 'circle', 'ellipse', 'wedge', 'polygon', 'endShape']);

function checkPrefix(context: DrawingContext, { name }: Clause, isInBoundary: boolean): void {
  if (context._solid && !FILLABLE.has(name)) throw new CompileError(at(context), 'only a closed figure can be "solid"');
  if (isInBoundary) return;
  if (isDrawnArc(context.figure()))
    throw new CompileError(at(context), '"draw arc" can only stand in the boundary of a shape');
  if (context.colour() && keyword(context.figure() ?? context) === 'move')
    throw new CompileError(at(context), '"move" draws nothing, so it takes no colour');
}

export function drawing(contexts: DrawingContext[], isInBoundary = false): Clause[] {
  const clauses: Clause[] = [];
  let openText: Expression[] | undefined;
  for (const context of contexts) {
    const written: ParserRuleContext = context.figure() ?? context.textEdit() ?? context.insertion()!;
    if (written instanceof TextFigureContext) {
      const first = value(written.value());
      const isBare = context.start === written.value().start;
      if (isBare && openText) {
        openText.push(first);
        continue;
      }
      if (isBare && first.kind === 'literal' && first.type !== 'string') {
        throw new CompileError(
          first.at,
          'this number belongs to no drawing statement; to show it, write "text" before it',
        );
      }
      openText = [first];
      const centred = implied(written, written._alignment?.text === 'center');
      const text: Expression = { kind: 'list', items: openText, at: first.at };
      clauses.push(clause(written, 'text', ownColour(written), optional(written.fontName(), fontName), centred, text));
    } else {
      openText = undefined;
      for (const each of [figure(written)].flat()) clauses.push(each);
    }
    checkPrefix(context, clauses.at(-1)!, isInBoundary);
  }
  return clauses;
}
