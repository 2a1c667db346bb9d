/** The rows of the inspector's lists. */
import { quote } from '../../language/escapes';
import { isArray, isScalar, type Shape } from '../../language/shapes';
import type { Transfer } from '../../records/logs/traffic';
import { activeBlocks } from '../../runtime/explain/reasons';
import { maskedFor, valueText } from '../../runtime/explain/tag-words';
import { blockAt } from '../../runtime/explain/words';
import type { RunningState } from '../../runtime/observer';
import { masked } from '../../runtime/secrets/marked';
import type { Stored } from '../../runtime/storage';
import type { Tag } from '../../tags/tag';
import type { Rows } from '../screens/list-page';
import { LOOK, mono, sans } from '../screens/pen';
import type { Entry } from './recent-happenings';

const PLAIN = sans(15);
const FIXED = mono(15);
const TIME_WIDTH = 66;
const MOST_ELEMENTS = 20;
const LONGEST_VALUE = 300;
const MOST_BYTES = 64;
const COLOURS = { taken: LOOK.text, unanswered: LOOK.caution, block: LOOK.good };

const timeCell = (time: Date) => ({
  text: time.toTimeString().slice(0, 8),
  width: TIME_WIDTH,
  font: PLAIN,
  colour: LOOK.faint,
});

const cut = (text: string): string => (text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text);

/** The active blocks, innermost first, as responses are searched. */
export function blockLines(state: RunningState): string[] {
  const chain = activeBlocks(state).map(({ table }) => table.block);
  const guard = chain.findIndex(({ manner }) => manner === 'guarded');
  return chain.map((block, index) => {
    const name = index === chain.length - 1 ? 'the program' : blockAt(block);
    return guard >= 0 && index > guard ? `${name}, whose responses are shut out` : name;
  });
}

export function stimulusRows(entries: readonly Entry[]): Rows {
  return [...entries]
    .reverse()
    .map(({ time, kind, text, count }) => [
      timeCell(time),
      { text: count > 1 ? `${text}, ${count} times` : text, font: PLAIN, colour: COLOURS[kind] },
    ]);
}

function shown(shape: Shape, value: Stored, redact: (text: string) => string): string {
  if (isScalar(shape)) return typeof value === 'string' ? quote(cut(redact(value))) : redact(String(value));
  const parts = value as Stored[];
  if (!isArray(shape))
    return `{${shape.fields.map((field, index) => `${field.name} ${shown(field.shape, parts[index]!, redact)}`).join(', ')}}`;
  const elements = parts.slice(0, MOST_ELEMENTS).map((element) => shown(shape.element, element, redact));
  return cut(`[${[...elements, ...(parts.length > MOST_ELEMENTS ? [`… of ${parts.length}`] : [])].join(', ')}]`);
}

/** A tag's value, quality and age, and then why it is not good and what it was asked to be. */
function tagCell(tag: Tag, state: RunningState): Rows[number][number] {
  const { value, quality, cause, time, pending } = tag;
  const facts = [
    quality,
    time !== undefined && `${Math.floor((state.host.clock.now() - time) / 1000)} s old`,
    cause !== undefined && maskedFor(tag, cause, state),
    pending && `${valueText(tag, pending.value, state)} is pending`,
  ];
  const text = cut(`${valueText(tag, value, state)} ${facts.filter(Boolean).join(', ')}`);
  return { text, font: FIXED, colour: quality === 'good' ? LOOK.text : LOOK.caution };
}

export function variableRows(state: RunningState): Rows {
  const { program, variables, secrets } = state;
  const maskFor = (slot: number) => (text: string) => masked(text, secrets.find(variables.cells[slot]!, text));
  return program.variables
    .filter(({ constant }) => !constant)
    .map(({ name, shape, slot, tag }) => [
      { text: name, width: 130, font: PLAIN, colour: LOOK.faint },
      tag
        ? tagCell(variables.tags.get(name)!, state)
        : { text: cut(shown(shape, variables.cells[slot]!.value, maskFor(slot))), font: FIXED },
    ]);
}

function hexLines(bytes: Buffer): string[] {
  const hex = bytes.toString('hex', 0, MOST_BYTES).toUpperCase().replace(/../g, '$& ');
  return (hex + (bytes.length > MOST_BYTES ? '…' : '')).match(/.{1,48}/g) ?? [];
}

export function trafficRows(transfers: readonly Transfer[]): Rows {
  return [...transfers].reverse().flatMap(({ time, link, direction, text, bytes }) => [
    [
      timeCell(time),
      {
        text: `${link} ${direction === 'sent' ? '>' : '<'} ${cut(text)}`,
        font: FIXED,
        colour: direction === 'sent' ? LOOK.accent : LOOK.text,
      },
    ],
    ...hexLines(bytes).map((line) => [
      { text: '', width: TIME_WIDTH },
      { text: line.trimEnd(), font: mono(13), colour: LOOK.faint },
    ]),
  ]);
}
