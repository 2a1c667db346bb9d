/** Lays out a case's files, so that nothing it does reaches a real one. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Span } from '../../language/source';
import { EXIT, Failure } from '../../project/failure';
import { asFileFailure, isInside } from '../../project/files/disk';
import { ScratchLayer } from '../../project/files/scratch-layer';
import { readTextFile } from '../../project/files/text';
import { readSettings, type Settings } from '../../project/settings';
import { type Case, parseCase, type Section } from './case-file';
import type { FileLine } from './coverage';

export interface Unpacked {
  /** The program's file. */
  readonly path: string;
  readonly settings: Settings;
  /** Traces a line of one of the case's own files back to the case. */
  readonly whereWritten: (at: Span) => FileLine;
}

/** A case that is not in Unicode is in the encoding of the program that it names. */
export function readCase(file: string): Case & { program: Section } {
  const parsed = parseCase(readTextFile(file), file);
  const { argument } = parsed.program;
  const encoding = argument && readSettings({ program: join(dirname(file), argument) }).source.encoding;
  return encoding ? parseCase(readTextFile(file, encoding), file) : parsed;
}

/** `scratch` is an empty folder, which takes every change. */
export function unpack({ program, file: files }: Case & { program: Section }, file: string, scratch: string): Unpacked {
  const isInline = program.argument === '';
  const path = isInline ? join(scratch, 'program.eal') : join(dirname(file), program.argument);
  const home = resolve(dirname(path));
  const sections = isInline ? [{ ...program, argument: 'program.eal' }, ...files] : files;
  const writeFiles = (placeFor: (path: string) => string): void => {
    for (const { argument, text, line } of sections) {
      try {
        if (isAbsolute(argument) || !isInside(home, resolve(home, argument)))
          throw new Error("a case's file must lie inside the case's own folder");
        const place = placeFor(resolve(home, argument));
        mkdirSync(dirname(place), { recursive: true });
        writeFileSync(place, text);
      } catch (thrown) {
        throw new Failure(`${file}:${line - 1}: error: ${asFileFailure(thrown).message}`, EXIT.refused);
      }
    }
  };

  // A program that is in the case may bring its settings.
  if (isInline) writeFiles((place) => place);
  const { source, folders, ...rest } = readSettings({ program: path, state: join(scratch, 'state') });
  const layer = new ScratchLayer(scratch, [folders.base, ...folders.allowed]);
  if (!isInline) {
    writeFiles((place) => {
      if (folders.governing?.includes(place)) throw new Error(`${program.argument} runs with its own settings`);
      return layer.forChanging(place);
    });
  }
  return {
    path,
    settings: { ...rest, source: { ...source, layer }, folders: { ...folders, layer } },
    whereWritten(at) {
      const section = sections.find(({ argument }) => resolve(home, argument) === resolve(at.file.name));
      return section ? { file, line: section.line + at.line - 1 } : { file: at.file.name, line: at.line };
    },
  };
}
