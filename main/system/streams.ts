import type { Readable, Writable } from 'node:stream';
import { ignore } from './waiting';

/** Gives each chunk in turn, and then `undefined`. The stream is not read ahead of its own buffer. */
export function chunksOf(stream: Readable): () => Promise<Buffer | undefined> {
  const chunks = stream.on('error', ignore)[Symbol.asyncIterator]();
  return async () => (await chunks.next()).value as Buffer | undefined;
}

/**
 * Makes writes to standard error wait in memory, and not in the system. Node blocks on a terminal, and on a pipe that a
 * child has inherited, so Ctrl+S or a stalled reader would stop the process, which then could not even be ended.
 */
export function unblockStandardError(): void {
  const { _handle: handle } = process.stderr as { _handle?: { setBlocking?(isBlocking: boolean): void } };
  if (process.platform !== 'win32') handle?.setBlocking?.(false);
}

export function writeTo(stream: Writable, bytes: Buffer): Promise<void> {
  return new Promise((resolve, reject) => stream.write(bytes, (error) => (error ? reject(error) : resolve())));
}
