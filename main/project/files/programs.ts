/** Opens programs, whether sources or saved ones, and saves them. */
import { realpathSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { type Compilation, compile } from '../../language/compile';
import { type Diagnostic, formatDiagnostic, headline } from '../../language/diagnostics';
import { type SourceFile, sourceFile } from '../../language/source';
import { FileFailure } from '../../runtime/files';
import type { LoadedProgram, Programs, Snapshot } from '../../runtime/host';
import { EXIT, Failure } from '../failure';
import { asFileFailure, isFile, statusOf, writeAtomically } from './disk';
import { confine, confineForWriting, type Folders, wordingFailures } from './folders';
import { includeReader, type SourceSettings } from './includes';
import { decodeSavedProgram, encodeSavedProgram, isSavedProgram } from './saved';
import { currentPath, type ScratchLayer } from './scratch-layer';
import { decodeText, readWholeFile } from './text';

export { includeReader, type SourceSettings };

const LARGEST_SAVED_PROGRAM = 400_000_000;
const SOURCE_EXTENSION = /\.(eal|inc|pub|pri)$/i;

/** Where each saved program was found. Its main file keeps the name that it had as a source. */
const savedFolders = new WeakMap<SourceFile, string>();

function readProgram(path: string, layer?: ScratchLayer): Buffer {
  return readWholeFile(currentPath(path, layer), SOURCE_EXTENSION.test(path) ? undefined : LARGEST_SAVED_PROGRAM);
}

function open(path: string, settings: SourceSettings): Compilation & { snapshot?: Snapshot } {
  const bytes = readProgram(path, settings.layer);
  if (isSavedProgram(bytes)) {
    const { file, readInclude, snapshot } = decodeSavedProgram(bytes);
    savedFolders.set(file, dirname(path));
    return { ...compile(file, readInclude, settings.font, settings.longestWait), snapshot };
  }
  if (/\.web$/i.test(path)) {
    throw new FileFailure('failed', 'it is not a program saved by ESL Panel; a compiled program needs its .eal source');
  }
  return compile(
    sourceFile(path, decodeText(bytes, settings.encoding)),
    includeReader(path, settings),
    settings.font,
    settings.longestWait,
  );
}

/** Throws `Failure` if the file cannot be read. */
export function compileFile(path: string, settings: SourceSettings = {}): Compilation & { snapshot?: Snapshot } {
  try {
    return open(path, settings);
  } catch (thrown) {
    throw new Failure(`cannot read ${path}: ${asFileFailure(thrown).message}`);
  }
}

/** Throws `Failure`, which holds the diagnostics if the program is refused. Returned diagnostics are warnings. */
export function loadProgram(
  path: string,
  settings: SourceSettings = {},
): LoadedProgram & { readonly diagnostics: readonly Diagnostic[] } {
  const { program, snapshot, diagnostics } = compileFile(path, settings);
  if (!program) throw new Failure(diagnostics.map(formatDiagnostic).join('').trimEnd(), EXIT.refused);
  return { program, snapshot, diagnostics };
}

/** A saved program takes the place of the compiled one, as it did on the classic runtime. Otherwise the source does. */
function findProgram(name: string, pathOf: (name: string) => string, layer?: ScratchLayer): string {
  const exists = (path: string): boolean => isFile(currentPath(path, layer));
  const stem = name.replace(/\.web$/i, '');
  const saved = /\.eal$/i.test(name) ? [] : [name, `${stem}.web`].map(pathOf).filter(exists);
  const found =
    saved.find((path) => isSavedProgram(readProgram(path, layer))) ?? [`${stem}.eal`, name].map(pathOf).find(exists);
  if (found === undefined) throw new FileFailure('missing', 'there is no such program');
  return found;
}

export function programStore(settings: SourceSettings, folders: Folders): Programs {
  const folderOf = (file: SourceFile): string => savedFolders.get(file) ?? dirname(file.name);
  return {
    load: (name, running) =>
      wordingFailures('change to program', name, () => {
        const path = findProgram(name, (each) => confine(folders, each, folderOf(running.file)), settings.layer);
        const near = relative('.', path);
        const { program, snapshot, diagnostics } = open(near.length < path.length ? near : path, settings);
        if (program) return { program, snapshot };
        throw new FileFailure('failed', headline(diagnostics.find(({ severity }) => severity === 'error')!));
      }),

    save(name, running, snapshot) {
      wordingFailures('save the program as', name, () => {
        if (SOURCE_EXTENSION.test(name))
          throw new FileFailure('denied', 'that is the name of a source; end it in .web');
        const path = confineForWriting(folders, name, folderOf(running.file));
        const text = encodeSavedProgram(running.file, snapshot);
        if (Buffer.byteLength(text) > LARGEST_SAVED_PROGRAM) throw new FileFailure('failed', 'its state is too large');
        writeAtomically(statusOf(path) ? realpathSync(path) : path, text);
      });
    },
  };
}
