import type { Command } from '../tags/host';
import type { Machine } from './machine';
import { type Marked, masked } from './secrets/marked';

/** Who asks for text to be sent: the running statement, or the operator through no response. */
export type Sender = 'statement' | 'operator';

/** Notes now what the audit trail must know of a send, which may leave later, under another response. */
export function commandOf(
  machine: Machine,
  sender: Sender,
  application: string,
  text: string,
  marked?: Marked,
): Command {
  const { secrets, executor, host, releases } = machine;
  const isUrgent = sender === 'statement' && executor.task?.isRelease === true;
  const shown = masked(text, marked);
  const origin = isUrgent || sender === 'operator' ? 'operator' : machine.origin;
  const wasLinkUp = host.links.isConnected(application);
  releases.sent(application);
  const transmit: Command['transmit'] = () => {
    if (secrets.isInUse) secrets.echoes.sent(application, text, marked);
    return host.links.send(application, text, isUrgent, { masked: shown, origin, wasLinkUp });
  };
  return { text, shown, isUrgent, transmit };
}
