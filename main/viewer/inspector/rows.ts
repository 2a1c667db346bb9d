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
import type { ListCell, ListRow } from '../../scene/widgets/list-rows';
import type { Tag } from '../../tags/tag';
import { clockTime } from '../times';
import type { Entry } from './recent-happenings';

const MOST_ELEMENTS = 20;
const LONGEST_VALUE = 300;
const MOST_BYTES = 64;
const TONES = { taken: 'plain', unanswered: 'warning', block: 'accent' } as const;
const QUALITY_TONES = { good: 'plain', unknown: 'muted', stale: 'warning', bad: 'warning' } as const;

const timeCell = (time: Date): ListCell => ({ text: clockTime(time), tone: 'muted' });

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

export function stimulusRows(entries: readonly Entry[]): ListRow[] {
  return [...entries].reverse().map(({ time, kind, text, count }) => ({
    cells: [timeCell(time), count > 1 ? `${text}, ${count} times` : text],
    tone: TONES[kind],
  }));
}

function shown(shape: Shape, value: Stored, redact: (text: string) => string): string {
  if (isScalar(shape)) return typeof value === 'string' ? quote(cut(redact(value))) : redact(String(value));
  const parts = value as Stored[];
  if (!isArray(shape))
    return `{${shape.fields.map((field, index) => `${field.name} ${shown(field.shape, parts[index]!, redact)}`).join(', ')}}`;
  const elements = parts.slice(0, MOST_ELEMENTS).map((element) => shown(shape.element, element, redact));
  return cut(`[${[...elements, ...(parts.length > MOST_ELEMENTS ? [`… of ${parts.length}`] : [])].join(', ')}]`);
}

/** A tag's value, and under it its quality and age, why it is not good and what it was asked to be. */
function tagCell(tag: Tag, state: RunningState): ListCell {
  const { value, quality, cause, time, pending } = tag;
  const facts = [
    quality,
    time !== undefined && `${Math.floor((state.host.clock.now() - time) / 1000)} s old`,
    cause !== undefined && maskedFor(tag, cause, state),
    pending && `${valueText(tag, pending.value, state)} is pending`,
  ];
  return {
    text: valueText(tag, value, state),
    detail: cut(facts.filter(Boolean).join(', ')),
    tone: QUALITY_TONES[quality],
  };
}

export function variableRows(state: RunningState): ListRow[] {
  const { program, variables, secrets } = state;
  const maskFor = (slot: number) => (text: string) => masked(text, secrets.find(variables.cells[slot]!, text));
  return program.variables
    .filter(({ constant }) => !constant)
    .map(({ name, shape, slot, tag }) => ({
      cells: [
        { text: name, tone: 'muted' },
        tag
          ? tagCell(variables.tags.get(name)!, state)
          : cut(shown(shape, variables.cells[slot]!.value, maskFor(slot))),
      ],
    }));
}

function hexOf(bytes: Buffer): string {
  const hex = bytes.toString('hex', 0, MOST_BYTES).toUpperCase().replace(/../g, '$& ');
  return hex + (bytes.length > MOST_BYTES ? '…' : '');
}

export function trafficRows(transfers: readonly Transfer[]): ListRow[] {
  return [...transfers].reverse().map(({ time, link, direction, text, bytes }) => ({
    cells: [timeCell(time), { text: `${link} ${direction === 'sent' ? '>' : '<'} ${cut(text)}`, detail: hexOf(bytes) }],
    tone: direction === 'sent' ? 'accent' : 'plain',
  }));
}
