/** Discards input for a time after opening, in which a device may restart, or pour out old readings. */
import { type Adapter, type Channel, closedFailure } from './adapter';
import { TimedReader } from './reading';

/** The rest of a frame that began before the link was up is dropped, if it comes within this time. */
const LONGEST_FRAME_MS = 1000;
/** After a pause this long, a frame is over even though it had no end. */
const QUIET_MS = 50;
const ABORT_CHECK_MS = 100;

/** `frameEnd` is the last byte of a frame, if the traffic has frames. */
export function withStartupDiscard(adapter: Adapter, settleMs: number, frameEnd?: number): Adapter {
  if (settleMs === 0) return adapter;
  return async (signal): Promise<Channel> => {
    const channel = await adapter(signal);
    const reader = new TimedReader(channel);
    const settledAt = performance.now() + settleMs;
    let heardAt = 0;
    let midFrame = false;
    try {
      for (let left = settleMs; left > 0; left = settledAt - performance.now()) {
        if (signal.aborted) throw closedFailure();
        const stale = await reader.within(Math.min(left, ABORT_CHECK_MS));
        if (stale) {
          heardAt = performance.now();
          midFrame = frameEnd !== undefined && stale.at(-1) !== frameEnd;
        }
      }
    } catch (thrown) {
      await channel.close('discard');
      throw thrown;
    }
    return {
      async read() {
        for (;;) {
          const bytes = await reader.next();
          heardAt = performance.now();
          if (!midFrame || frameEnd === undefined || heardAt > settledAt + LONGEST_FRAME_MS) return bytes;
          const rest = bytes.indexOf(frameEnd) + 1;
          midFrame = rest === 0;
          if (!midFrame && rest < bytes.length) return bytes.subarray(rest);
        }
      },
      write(bytes) {
        // Input that follows a command on a quiet line is the reply, and not the end of some noise at power-up.
        if (performance.now() - heardAt > QUIET_MS) midFrame = false;
        return channel.write(bytes);
      },
      close: (manner) => channel.close(manner),
    };
  };
}
