import { expect, test } from 'vitest';
import { LinkFailure } from '../../main/adapters/adapter';
import { Mailbox } from '../../main/adapters/reading';
import { connect } from '../../main/station/links/connection';
import { eventually } from '../support/eventually.js';

test('a program that has not yet heard of a new connection cannot send on it', async () => {
  const [mailboxes, written, untold] = [[], [], []];
  const adapter = async () => {
    const mailbox = new Mailbox();
    mailboxes.push(mailbox);
    const close = async () => mailbox.end(new LinkFailure('closed'));
    return { read: mailbox.read, write: async (bytes) => written.push(String(bytes)), close };
  };
  let transmit;
  const told = (outcome) => (transmit = outcome);
  const wiring = { adapter, policy: { retryMs: 1, outputLimit: 100 }, framing: { encoding: 'latin1' } };
  const link = connect(wiring, { post: (deliver) => untold.push(deliver) }, { opened: told, changed: told });
  await eventually(() => transmit !== undefined);
  mailboxes[0].end(new LinkFailure('unplugged'));
  await eventually(() => untold.length === 2);
  expect(transmit('old\n', { isUrgent: false })).toBe('the link is down');
  for (const deliver of untold) deliver();
  transmit('new\n', { isUrgent: false });
  await eventually(() => expect(written).toEqual(['new\n']));
  await link.close();
});
