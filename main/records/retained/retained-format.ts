/** The file of retained values. Its first line holds them all, and each later line those that changed together. */
import * as z from 'zod';
import { checksumOf, parseJson } from '../../project/files/checked-json';
import type { RetainedValue } from '../../runtime/host';
import type { NamedValue } from './retained-values';

const FORMAT = 'esl-panel retained values';
const VERSION = 1;

const Heading = z.object({ format: z.literal(FORMAT), version: z.number() });
const Line = z.object({ checksum: z.string(), content: z.unknown() });
const Value = z.object({ type: z.string(), value: z.unknown() });
const Content = z.object({
  values: z.record(z.string(), Value),
  setAside: z.array(Value.extend({ name: z.string() })).default([]),
});

export interface Contents {
  readonly values: Readonly<Record<string, RetainedValue>>;
  readonly setAside?: readonly NamedValue[];
}

export interface DecodedFile {
  /** The values up to the first damaged line. */
  readonly contents?: Contents;
  readonly isDamaged: boolean;
  readonly newerVersion?: number;
}

export function encodeWhole(content: Contents): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, checksum: checksumOf(content), content })}\n`;
}

export function encodeChange(content: Contents): string {
  return `${JSON.stringify({ checksum: checksumOf(content), content })}\n`;
}

function contentOf(json: unknown): Contents | undefined {
  const line = Line.safeParse(json).data;
  return line && line.checksum === checksumOf(line.content) ? Content.safeParse(line.content).data : undefined;
}

export function decodeRetained(text: string): DecodedFile {
  const [first, ...changes] = text.trim().split('\n').map(parseJson);
  const version = Heading.safeParse(first).data?.version ?? 0;
  if (version > VERSION) return { isDamaged: true, newerVersion: version };
  const whole = contentOf(first);
  if (!whole) return { isDamaged: true };
  const contents = { ...whole, values: { ...whole.values } };
  for (const line of changes) {
    const change = contentOf(line);
    // The lines after a bad one would make a mixture that no response ever left.
    if (!change) return { contents, isDamaged: true };
    Object.assign(contents.values, change.values);
  }
  return { contents, isDamaged: false };
}
