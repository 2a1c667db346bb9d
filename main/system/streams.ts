import type { Readable, Writable } from 'node:stream';
import { ignore } from './waiting';

/** Gives each chunk in turn, and then `undefined`. The stream is not read ahead of its own buffer. */
export function chunksOf(stream: Readable): () => Promise<Buffer | undefined> {
  const chunks = stream.on('error', ignore)[Symbol.asyncIterator]();
  return async () => (await chunks.next()).value as Buffer | undefined;
}

export function writeTo(stream: Writable, bytes: Buffer): Promise<void> {
  return new Promise((resolve, reject) => stream.write(bytes, (error) => (error ? reject(error) : resolve())));
}
