/** Turns history into the fleet's messages. */
import type { Batch } from '../../records/history/backlog';
import type { Tag } from '../../tags/tag';

export interface Message {
  /** Below the station's own. */
  readonly topic: string;
  readonly text: string;
  readonly isRetained: boolean;
}

/** A row's number may come again after a power cut, but not with the same time. */
function message(topic: string, { id, time }: { id: number; time: number }, fields: object): Message {
  const text = JSON.stringify({ ...fields, time: new Date(time), id: `${id}-${time}` });
  return { topic, text, isRetained: topic.startsWith('tags/') };
}

export function messagesOf(
  { samples, events, rows }: Batch,
  definitionOf: (tag: string) => Tag['definition'] | undefined,
): Message[] {
  return [
    ...samples.map(({ tag, kind, value, ...row }) => {
      const { type, unit = '' } = definitionOf(tag) ?? {};
      const typed = type === 'boolean' && typeof value === 'number' ? value !== 0 : value;
      return message(`tags/${tag}`, row, { value: typed, quality: kind === 'still' ? 'good' : kind, unit });
    }),
    ...events.map(({ alarm, id, time, ...fields }) => message(`alarms/${alarm}`, { id, time }, fields)),
    ...rows.map(({ journal, id, time, ...fields }) => message(`journals/${journal}`, { id, time }, fields)),
  ];
}
