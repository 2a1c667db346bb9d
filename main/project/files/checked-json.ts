/** Checksums and parsing for stored JSON, which may have been damaged. */
import { createHash } from 'node:crypto';
import { orUndefined } from '../../system/causes';

export function checksumOf(content: unknown): string {
  return createHash('sha256')
    .update(JSON.stringify(content ?? null))
    .digest('hex');
}

export const parseJson = (text: string): unknown => orUndefined((): unknown => JSON.parse(text));
