/** The file that `save program as` writes: the program's sources and a snapshot of its state. */
import * as z from 'zod';
import { type IncludeReader, type SourceFile, sourceFile } from '../../language/source';
import { FileFailure } from '../../runtime/files';
import type { Snapshot } from '../../runtime/host';
import { checksumOf, parseJson } from './checked-json';
import { inclusionsOf, trackingInclusions } from './includes';

const FORMAT = 'esl-panel saved program';
const VERSION = 1;

const Envelope = z.object({ version: z.number(), checksum: z.unknown().optional(), content: z.unknown().optional() });
const Source = z.object({ name: z.string(), text: z.string() });
const Content = z.object({
  main: Source,
  includes: z.array(Source.extend({ from: z.string(), as: z.string() })),
  snapshot: z.record(z.string(), z.unknown()),
});

export interface SavedProgram {
  readonly file: SourceFile;
  readonly readInclude: IncludeReader;
  readonly snapshot: Snapshot;
}

/** No ESL source starts with a brace, so even a file that was cut short is recognised. */
export function isSavedProgram(bytes: Buffer): boolean {
  return /^\s*\{\s*"format"/.test(bytes.toString('latin1', 0, 64));
}

export function encodeSavedProgram(main: SourceFile, snapshot: Snapshot): string {
  const includes = [...inclusionsOf(main)].flatMap(([from, files]) =>
    [...files].map(([as, { name, text }]) => ({ from, as, name, text })),
  );
  const content = { main: { name: main.name, text: main.text }, includes, snapshot };
  return `${JSON.stringify({ format: FORMAT, version: VERSION, checksum: checksumOf(content), content })}\n`;
}

/** Throws `FileFailure`. */
export function decodeSavedProgram(bytes: Buffer): SavedProgram {
  const envelope = Envelope.safeParse(parseJson(bytes.toString())).data;
  if (envelope && envelope.version > VERSION) {
    throw new FileFailure(
      'failed',
      `it was saved by a newer ESL Panel, in format ${envelope.version}; upgrade to open it`,
    );
  }
  const isIntact = envelope?.checksum === checksumOf(envelope?.content);
  const content = isIntact ? Content.safeParse(envelope.content).data : undefined;
  if (!content) throw new FileFailure('failed', 'this saved program is damaged or incomplete');
  const { main, includes, snapshot } = content;
  const readInclude = trackingInclusions((name, from) => {
    const found = includes.find((each) => each.from === from.name && each.as === name);
    return found && sourceFile(found.name, found.text);
  });
  return { file: sourceFile(main.name, main.text), readInclude, snapshot };
}
