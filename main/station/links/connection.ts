/** A link that carries text or readings, with all that it reports put in order by the driver. */
import type { LinkFailure, Readings } from '../../adapters/adapter';
import { Decoder, Encoder } from '../../adapters/codec';
import { Link } from '../../adapters/link';
import type { Driver } from '../driver';
import type { Transmit } from './link-states';
import type { Wiring } from './wiring';

/** None is called after `close`. The driver calls `receive`, `readings` and `changed`, in the order in which things happened. */
export interface ConnectionEvents {
  receive(text: string): void;
  readings?(readings: Readings): void;
  changed(outcome: Transmit | LinkFailure): void;
  /** Hears of the first attempt in place of `changed`, and at once, as the driver may be paused for it. */
  opened(outcome: Transmit | LinkFailure): void;
  warn(message: string): void;
}

/** The program gets its input in pieces of this size, and answers one before it gets the next. */
const PIECE = 2048;
/** What a reading counts for in the driver's inbox, in characters. */
const READING_SIZE = 16;

/** Never parts the halves of a surrogate pair. */
export function piecesOf(text: string): string[] {
  return text.length <= PIECE ? [text].filter(Boolean) : (text.match(new RegExp(`.{1,${PIECE}}`, 'gsu')) ?? []);
}

export function connect(
  { adapter, policy, framing }: Wiring,
  driver: Driver,
  events: ConnectionEvents,
): Link<Buffer | Readings> {
  let decoder: Decoder;
  let isFirst = true;
  const post = (deliver: () => void, size = 0): void => driver.post(() => link.isClosed() || deliver(), size);
  const change = (outcome: Transmit | LinkFailure): void => {
    if (isFirst) events.opened(outcome);
    else post(() => events.changed(outcome));
    isFirst = false;
  };
  const link: Link<Buffer | Readings> = new Link(adapter, policy, {
    up(outbox) {
      const encoder = new Encoder(framing);
      decoder = new Decoder(framing, (message) => events.warn(message));
      change((text, request) =>
        outbox.isOpen ? encoder.send(text, (bytes) => outbox.send(bytes, request)) : 'the link is down',
      );
    },
    down: change,
    data(input) {
      if (!Buffer.isBuffer(input)) post(() => events.readings?.(input), input.length * READING_SIZE);
      else for (const piece of piecesOf(decoder.decode(input))) post(() => events.receive(piece), piece.length);
      return driver.room();
    },
  });
  return link;
}
