/** Responses and blocks in the words of the source. */
import { quote } from './escapes';
import type { Match, Response } from './program';
import type { Block } from './program-index';
import { lineOf } from './source';

function describeMatch(match: Match): string {
  const columns = (match.first ? `col ${match.first} ` : '') + (match.last ? `thru ${match.last} ` : '');
  return columns + (match.kind === 'text' ? quote(match.text) : match.kind);
}

/** The words after `response to`. */
export function describeTrigger({ trigger, at }: Response): string {
  switch (trigger.kind) {
    case 'start':
    case 'termination':
      return trigger.kind;
    case 'object':
      return [...trigger.path].reverse().join(' in ');
    case 'class':
    case 'type':
      return trigger.name;
    case 'item':
      return [`item ${trigger.item.split('/').reverse().join(' from ')}`, ...[...trigger.region].reverse()].join(
        ' in ',
      );
    case 'char':
    case 'line':
      return [trigger.kind, ...trigger.matches.map(describeMatch), 'from', trigger.source].join(' ');
    case 'interval':
    case 'timeout': {
      const { kind, milliseconds } = trigger;
      return milliseconds % 1000 === 0 ? `${kind} ${milliseconds / 1000}` : `${kind} ${milliseconds} milliseconds`;
    }
    case 'change':
      return `change of ${trigger.tag.name}`;
    case 'alarm':
      return `alarm ${trigger.alarm}`;
    case 'connect':
    case 'disconnect':
      return `${trigger.kind} from ${trigger.application}`;
    default:
      return lineOf(at.file, at.line)
        .slice(at.column - 1)
        .replace(/^.*?\bto\s+|\s*#.*/g, '')
        .trim();
  }
}

/** `event` names one of the response's `on` clauses. */
export function describeResponse(response: Response, event?: string): string {
  return `response to ${describeTrigger(response)}${event === undefined ? '' : `, on ${event}`}`;
}

export const describeBlock = ({ name }: Block): string => (name ? `the block ${name}` : 'a block');

/** "A", "A or B", "A, B or C". */
export function alternatives(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words.at(-1)!}`;
}
