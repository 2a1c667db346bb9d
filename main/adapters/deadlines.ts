/** Gives every state of a connection a deadline, and shows its raw bytes. */
import { ignore, settlesWithin } from '../system/waiting';
import { type Adapter, type Channel, LinkFailure } from './adapter';
import { TimedReader } from './reading';

/** A limit of 0 is none. */
export interface Deadlines {
  /** The device's name in messages. */
  readonly name: string;
  readonly openTimeoutMs: number;
  readonly silenceMs: number;
  readonly sendTimeoutMs: number;
  readonly trace?: (direction: 'received' | 'sent', bytes: Buffer) => void;
}

/** Long output is written in pieces, so that slow progress can be told from none. */
const PIECE_BYTES = 1024;

async function openInTime(adapter: Adapter, signal: AbortSignal, deadlines: Deadlines): Promise<Channel> {
  const attempt = new AbortController();
  const giveUp = (): void => attempt.abort();
  signal.addEventListener('abort', giveUp);
  const opening = adapter(attempt.signal);
  const inTime = await settlesWithin(deadlines.openTimeoutMs, opening);
  signal.removeEventListener('abort', giveUp);
  if (inTime) return opening;
  giveUp();
  opening.then((late) => late.close('discard'), ignore).catch(ignore);
  throw new LinkFailure(`${deadlines.name} did not answer within ${deadlines.openTimeoutMs} ms`, {
    remedy: 'check its address, its power and its cable',
  });
}

export function withDeadlines(adapter: Adapter, deadlines: Deadlines): Adapter {
  const { name, silenceMs, sendTimeoutMs, trace } = deadlines;
  return async (signal) => {
    const channel = await openInTime(adapter, signal, deadlines);
    const reader = new TimedReader(channel);
    return {
      async read() {
        const bytes = await (silenceMs > 0 ? reader.within(silenceMs) : channel.read());
        if (!bytes) {
          const remedy = 'check that it is switched on, and that its settings match';
          throw new LinkFailure(`${name} has sent nothing for ${silenceMs} ms`, { kind: 'silent', remedy });
        }
        trace?.('received', bytes);
        return bytes;
      },
      async write(bytes) {
        for (let from = 0; from < bytes.length; from += PIECE_BYTES) {
          const writing = channel.write(bytes.subarray(from, from + PIECE_BYTES));
          if (sendTimeoutMs > 0 && !(await settlesWithin(sendTimeoutMs, writing))) {
            throw new LinkFailure(`${name} has taken no output for ${sendTimeoutMs} ms`, {
              remedy: 'check its flow control',
            });
          }
          await writing;
        }
        trace?.('sent', bytes);
      },
      close: (manner) => channel.close(manner),
    };
  };
}
