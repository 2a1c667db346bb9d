/** Values that the fleet sets. */
import type { Arrival } from '../../adapters/mqtt/broker';
import { Command, parsed } from '../../adapters/mqtt/messages';
import type { Act } from '../../runtime/host';
import { textOfValue } from '../../tags/readings';
import type { StationParts } from '../parts';

/** How old a command may be, and how far its sender's clock ahead. */
const LATE_MS = 10_000;
const AHEAD_MS = 2000;
const MOST_REMEMBERED = 1000;

interface Result {
  readonly id?: string;
  readonly outcome: string;
  readonly cause?: string;
}

export class Commands {
  /** The time of each command that is not yet late. */
  private readonly seen = new Map<string, number>();
  /** The command that each tag's pending value came from. */
  private readonly awaited = new Map<string, string>();
  /** One that was made earlier may have been carried out by the run before. */
  private readonly startedAt = performance.now();

  constructor(
    private readonly allowed: readonly string[],
    private readonly parts: Pick<StationParts, 'driver' | 'stimuli' | 'logbook'>,
    private readonly answer: (tag: string, result: Result) => void,
  ) {}

  take({ topic, text, isRetained }: Arrival): void {
    // An empty message only clears a retained one.
    if (text === '') return;
    const { driver, stimuli, logbook } = this.parts;
    const tag = topic.slice(topic.lastIndexOf('/') + 1);
    const command = parsed(Command, text);
    const refuse = (cause: string): void => {
      logbook.audit.record({
        event: 'command-refused',
        user: 'fleet:',
        link: 'the fleet',
        tag: tag.slice(0, 100),
        cause,
      });
      this.answer(tag, { id: command?.id, outcome: 'refused', cause });
    };
    if (!command) {
      refuse('a command is JSON with value, id and time');
      return;
    }
    const { id, value, user = '' } = command;
    const time = Date.parse(command.time);
    const early = this.objection(tag, id, time, isRetained);
    if (early !== undefined) {
      refuse(early);
      return;
    }
    this.seen.set(id, time);
    driver.post(() => {
      if (Date.now() - time > LATE_MS) {
        refuse('the panel was busy for too long');
        return;
      }
      const given = typeof value === 'boolean' ? String(value) : textOfValue(value);
      const { outcome, cause } = stimuli.command(tag, given, `fleet:${user}`);
      if (outcome === 'barred') {
        refuse(cause!);
        return;
      }
      if (outcome === 'sent') this.awaited.set(tag, id);
      this.answer(tag, { id, outcome, cause });
    }, text.length);
  }

  /** Tells the sender what the device made of a value. */
  follow(act: Act): void {
    if (!('tag' in act)) return;
    const id = this.awaited.get(act.tag);
    if (id === undefined || (act.event === 'set' && act.outcome === 'refused')) return;
    this.awaited.delete(act.tag);
    this.answer(
      act.tag,
      act.event === 'set' ? { id, outcome: 'replaced' } : { id, outcome: act.event, cause: act.cause },
    );
  }

  private objection(tag: string, id: string, time: number, isRetained: boolean): string | undefined {
    const age = Date.now() - time;
    for (const [each, made] of this.seen) if (Date.now() - made > LATE_MS) this.seen.delete(each);
    if (isRetained) return 'a retained command is never carried out';
    if (!this.allowed.includes(tag)) return `${tag} is not in may_set`;
    if (this.seen.has(id)) return 'this id has been seen before';
    if (age > LATE_MS || age < -AHEAD_MS) return "its time is not the station's present; check both clocks";
    if (age + AHEAD_MS > performance.now() - this.startedAt) return 'the station has only just started';
    return this.seen.size >= MOST_REMEMBERED ? 'there are too many commands' : undefined;
  }
}
