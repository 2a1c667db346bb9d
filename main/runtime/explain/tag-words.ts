/** How the explainer and the inspector tell of tags. */
import type { Value } from '../../language/values';
import type { TagNote } from '../../tags/host';
import type { Tag } from '../../tags/tag';
import type { RunningState } from '../observer';
import { masked } from '../secrets/marked';
import { brief } from './words';

/** One reply may feed hundreds of tags. */
const MOST_TAGS = 8;

/** Masks a password in a tag's value or cause. A device may have echoed it. */
export function maskedFor({ definition }: Tag, text: string, { secrets, variables }: RunningState): string {
  const { source, slot } = definition;
  const held = secrets.find(variables.cells[slot]!, text);
  return held || !source ? masked(text, held) : secrets.maskTraffic(source.application, text);
}

export function valueText(tag: Tag, value: Value, state: RunningState): string {
  const text = maskedFor(tag, String(value), state);
  return typeof value === 'string' ? brief(text) : text;
}

function standing(tag: Tag, state: RunningState): string {
  const { definition, value, quality, cause } = tag;
  const fact = cause === undefined ? valueText(tag, value, state) : `${quality} (${maskedFor(tag, cause, state)})`;
  return `${definition.name} is ${fact}`;
}

export function describeNote(note: TagNote, state: RunningState): string {
  const text = (application: string, raw: string): string => brief(state.secrets.maskTraffic(application, raw));
  switch (note.kind) {
    case 'fed': {
      const { application, tags } = note;
      const told = tags.slice(0, MOST_TAGS).map((tag) => standing(tag, state));
      if (tags.length > MOST_TAGS) told.push(`and ${tags.length - MOST_TAGS} more`);
      return `${note.text === undefined ? 'readings' : text(application, note.text)} from ${application}: ${told.join(', ')}`;
    }
    case 'query':
      return `${brief(note.text)} to ${note.application}: sent as a query`;
    case 'held':
      return `${brief(note.text)} to ${note.application}: held until the open query ends`;
    case 'late':
      return `${text(note.application, note.text)} from ${note.application}: dropped, as it may be the late reply to a query`;
    case 'lapsed':
      return standing(note.tag, state);
    case 'unconfirmed':
      return `${note.tag.definition.name} never took the value that was set (${maskedFor(note.tag, note.tag.unconfirmed!.cause, state)})`;
  }
}
