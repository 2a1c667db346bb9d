/** One widget: what it shows, and its options. */
import { withArticle } from '../../common/text';
import { partsOfExpression } from '../conditions';
import { CompileError } from '../diagnostics';
import { MILLISECONDS_IN } from '../durations';
import {
  isSetter,
  nameOf,
  type NotePart,
  objectKindOf,
  type TagWidgetKind,
  type WidgetContent,
  type WidgetDefinition,
  type WidgetKind,
  type WrittenOption,
  type WrittenWidget,
} from '../pages';
import type { Expression } from '../program';
import type * as syntax from '../syntax';
import type { TagDefinition } from '../tags';
import type { ScalarType } from '../values';
import type { Checker } from './checker';
import { condition } from './conditions';
import { compileTimeInteger, compileTimeString, compileTimeValue } from './constants';
import { compileTimeDuration } from './durations';
import { SCREEN_EXTENT } from './environment';
import { settableTag, tagNamed } from './tags';
import { neededRole } from './users';
import { valueAs } from './values';

const USUAL_SPAN_MS = 10 * MILLISECONDS_IN.minutes;
const LONGEST_SPAN_MS = 366 * MILLISECONDS_IN.days;
const MOST_PENS = 16;
const MOST_WEIGHT = 1000;
export const WIDGET_SIZE = { ...SCREEN_EXTENT, called: 'a size' };

/** The types of tag that a kind takes, and the kind to use for the others. */
const TYPES: Partial<Record<WidgetKind, readonly [taken: readonly ScalarType[], instead: WidgetKind]>> = {
  bar: [['integer', 'float'], 'readout'],
  dial: [['integer', 'float'], 'readout'],
  trend: [['integer', 'float', 'boolean'], 'readout'],
  lamp: [['boolean'], 'readout'],
  toggle: [['boolean'], 'entry'],
  entry: [['integer', 'float', 'string'], 'toggle'],
};

function shownTag(kind: WidgetKind, name: syntax.Name, checker: Checker): TagDefinition {
  const tag = (isSetter(kind) ? settableTag : tagNamed)(name, checker);
  const [taken, instead] = TYPES[kind] ?? [];
  if (!taken || taken.includes(tag.type)) return tag;
  const rule = `"${tag.name}" is ${withArticle(tag.type)} tag, which ${withArticle(kind)} cannot show`;
  throw new CompileError(name.at, `${rule}; use ${withArticle(instead!)}`);
}

function readsClock(expression: Expression): boolean {
  const name =
    expression.kind === 'functionCall' ? expression.routine.routine : 'name' in expression ? expression.name : '';
  return ['time', 'Seconds', 'Timestamp'].includes(name) || partsOfExpression(expression).some(readsClock);
}

function notePart(written: syntax.Expression, checker: Checker): NotePart {
  checker.pauses = false;
  const text = valueAs('string', written, checker);
  if (checker.pauses as boolean)
    throw new CompileError(
      written.at,
      "a note cannot run the program's code; copy this value to a variable, and show that",
    );
  const read = text.kind === 'convert' ? text.operand : text;
  const tag = read.kind === 'read' ? read.place.variable.tag : undefined;
  return tag ? { kind: 'tag', tag } : { kind: 'value', text };
}

function content({ kind, names, operands, span, isDialog }: WrittenWidget, checker: Checker): WidgetContent {
  switch (kind) {
    case 'trend': {
      const spanMs = span ? compileTimeDuration(span, LONGEST_SPAN_MS, checker) : USUAL_SPAN_MS;
      const tags = [...new Set(names.map((name) => shownTag(kind, name, checker)))];
      if (tags.length > MOST_PENS) throw new CompileError(names.at(-1)!.at, `a trend has at most ${MOST_PENS} tags`);
      for (const { name } of tags) checker.program.trendedTags.add(name);
      return { kind, tags, spanMs };
    }
    case 'button':
      return { kind, caption: compileTimeString(operands[0]!, checker) };
    case 'note': {
      const parts = operands.map((operand) => notePart(operand, checker));
      return { kind, parts, readsClock: parts.some((part) => part.kind === 'value' && readsClock(part.text)) };
    }
    case 'alarm list':
      return { kind };
    case 'list':
      return { kind, journal: checker.names.anywhere(names[0]!, 'journal') };
    case 'region': {
      const [width, height] = operands.map((side) => compileTimeInteger(side, checker, WIDGET_SIZE));
      return { kind, width: width!, height: height!, isDialog: isDialog === true };
    }
    default:
      return { kind: kind satisfies TagWidgetKind, tag: shownTag(kind, names[0]!, checker) };
  }
}

export function weightOf(written: syntax.Expression, checker: Checker): number {
  const weight = compileTimeValue('float', written, checker) as number;
  if (weight >= 0 && weight <= MOST_WEIGHT) return weight;
  throw new CompileError(written.at, `a weight must be from 0 to ${MOST_WEIGHT}`);
}

/** Why a kind of widget cannot have an option, if it cannot. */
function objectionTo(word: WrittenOption['word'], kind: WidgetKind): string | undefined {
  const hasOwnName = kind === 'button' || kind === 'region';
  if (word === 'named' && hasOwnName) return `${withArticle(kind)} has its name already`;
  if (word === 'label' && kind === 'region') return 'a region has no label; put it in a card';
  const acts = kind === 'button' || isSetter(kind);
  return word === 'confirm' && !acts ? '"confirm" is for a button, an entry or a toggle' : undefined;
}

export function widget(written: WrittenWidget, checker: Checker): WidgetDefinition {
  const { diagnostics } = checker;
  const options = new Map<WrittenOption['word'], WrittenOption>();
  for (const option of written.options) {
    const { word, at } = option;
    const objection = options.has(word) ? `this widget already has "${word}"` : objectionTo(word, written.kind);
    if (objection) diagnostics.error(at, objection);
    else options.set(word, option);
  }
  const read = <Result>(
    word: WrittenOption['word'],
    check: (operand: syntax.Expression, checker: Checker) => Result,
  ) => {
    const operand = options.get(word)?.operand;
    return operand && diagnostics.attempt(() => check(operand, checker));
  };
  const role = options.get('needs')?.name;
  const name = nameOf(written);
  if (name) claimName(name, objectKindOf(written), checker);
  return {
    at: written.at,
    name: name?.text,
    label: read('label', compileTimeString),
    weight: read('weight', weightOf),
    needs: role && diagnostics.attempt(() => neededRole(role, checker)),
    question: read('confirm', compileTimeString),
    enabledWhen: read('enabled', condition),
    visibleWhen: read('visible', condition),
    ...content(written, checker),
  };
}

/** Steps and responses name a widget or a tab without a parent, so nothing else that can name an object may share its name. */
export function claimName(name: syntax.Name, kind: string, { names, diagnostics, program }: Checker): void {
  const { declarations } = names;
  const others = declarations.namesakes.get(name.text)!.filter(({ at }) => at !== name.at);
  // Of two widgets, the later one is at fault.
  const other = others.find(({ at, isWidget }) => !isWidget || declarations.objects.get(name.text) === at);
  const global = declarations.names.get(name.text);
  const isAmbiguous = global?.kind === 'class' || declarations.strings.has(name.text);
  const clash = other ?? (isAmbiguous ? global : undefined);
  if (!clash) return;
  const isNamedByTag = isSetter(kind) && program.tags.some((tag) => tag.name === name.text);
  const advice = isNamedByTag ? `; give this ${kind} another with "named"` : '';
  diagnostics.error(name.at, names.clash(name, clash.kind, clash.at).message + advice);
}
