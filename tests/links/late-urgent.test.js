import { expect, test } from 'vitest';
import { closedFailure } from '../../main/adapters/adapter';
import { Mailbox } from '../../main/adapters/reading';
import { withRequestReply } from '../../main/adapters/request-reply';
import { eventually } from '../support/eventually.js';

test("the reply to an urgent request that left late is not taken for the next request's", async () => {
  const [device, heard] = [new Mailbox(), []];
  const write = async (bytes) => {
    heard.push(String(bytes));
    if (heard.length > 1) setImmediate(() => device.push(Buffer.from(`to ${bytes}`)));
  };
  const adapter = async () => ({ read: device.read, write, close: async () => device.end(closedFailure()) });
  const settings = { replyTimeoutMs: 300, requestMark: '', requestEnd: '\n', replyEnd: '\n', warn: () => undefined };
  const channel = await withRequestReply(adapter, settings)(new AbortController().signal);
  const send = (text, isUrgent) => channel.write(Buffer.from(text), { isUrgent, defer: () => () => undefined });
  await Promise.all([send('unanswered\n', false), send('stop\n', true)]);
  await eventually(() => heard.length === 2);
  await send('weight\n', false);
  expect(String(await channel.read())).toBe('to weight\n');
  await channel.close('discard');
});
