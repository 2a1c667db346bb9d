/** The keyboard of a panel that has no window: standard input. */
import type { Readable } from 'node:stream';
import { chunksOf } from '../system/streams';
import { ignore } from '../system/waiting';
import { type Adapter, closedFailure, LinkFailure } from './adapter';

export function keyboardAdapter(input: Readable): Adapter {
  return () => {
    const next = chunksOf(input);
    return Promise.resolve({
      async read() {
        const bytes = await next().catch(ignore);
        if (!bytes) throw new LinkFailure('standard input has ended', { kind: 'finished' });
        return bytes;
      },
      write: () => Promise.reject(closedFailure()),
      close() {
        input.destroy();
        return Promise.resolve();
      },
    });
  };
}
