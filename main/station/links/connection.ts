/** A link that carries text, with all that it reports put in order by the driver. */
import type { LinkFailure } from '../../adapters/adapter';
import { Decoder, Encoder } from '../../adapters/codec';
import { Link } from '../../adapters/link';
import type { Driver } from '../driver';
import type { Transmit } from './link-states';
import type { Wiring } from './wiring';

/** None is called after `close`. The driver calls `receive` and `changed`, in the order in which things happened. */
export interface ConnectionEvents {
  receive(text: string): void;
  changed(outcome: Transmit | LinkFailure): void;
  /** Hears of the first attempt in place of `changed`, and at once, as the driver may be paused for it. */
  opened(outcome: Transmit | LinkFailure): void;
  warn(message: string): void;
}

/** The program gets its input in pieces of this size, and answers one before it gets the next. */
const PIECE = 2048;

/** Never parts the halves of a surrogate pair. */
export function piecesOf(text: string): string[] {
  return text.length <= PIECE ? [text].filter(Boolean) : (text.match(new RegExp(`.{1,${PIECE}}`, 'gsu')) ?? []);
}

export function connect({ adapter, policy, framing }: Wiring, driver: Driver, events: ConnectionEvents): Link {
  let decoder: Decoder;
  let isFirst = true;
  const post = (deliver: () => void, size = 0): void => driver.post(() => link.isClosed() || deliver(), size);
  const change = (outcome: Transmit | LinkFailure): void => {
    if (isFirst) events.opened(outcome);
    else post(() => events.changed(outcome));
    isFirst = false;
  };
  const link: Link = new Link(adapter, policy, {
    up(outbox) {
      const encoder = new Encoder(framing);
      decoder = new Decoder(framing, (message) => events.warn(message));
      change((text) => (outbox.isOpen ? encoder.send(text, (bytes) => outbox.send(bytes)) : 'the link is down'));
    },
    down: change,
    data(bytes) {
      for (const piece of piecesOf(decoder.decode(bytes))) post(() => events.receive(piece), piece.length);
      return driver.room();
    },
  });
  return link;
}
