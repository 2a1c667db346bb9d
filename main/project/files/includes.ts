/** Finds included files, and remembers them so that a program can be saved with its sources. */
import { dirname, win32 } from 'node:path';
import type { FontSetting } from '../../language/fonts';
import { type IncludeReader, type SourceFile, sourceFile } from '../../language/source';
import { asFileFailure, locate, type Spellings, statusOf } from './disk';
import { currentPath, type ScratchLayer } from './scratch-layer';
import { decodeText, readWholeFile } from './text';

export interface SourceSettings {
  readonly encoding?: string;
  readonly includePath?: readonly string[];
  readonly font?: FontSetting;
  /** SLEEPMAX, in seconds. */
  readonly longestWait?: number;
  readonly layer?: ScratchLayer;
}

/** The included files, by the including file's name and then by the name in its `include` line. */
export type Inclusions = Map<string, Map<string, SourceFile>>;

/** Every file of one program shares one entry. */
const inclusions = new WeakMap<SourceFile, Inclusions>();

export function inclusionsOf(file: SourceFile): Inclusions {
  if (!inclusions.has(file)) inclusions.set(file, new Map());
  return inclusions.get(file)!;
}

/** Wraps a reader so that `inclusionsOf` lists the files that the reader finds. */
export function trackingInclusions(read: IncludeReader): IncludeReader {
  return (name, from) => {
    const all = inclusionsOf(from);
    const found = all.get(from.name)?.get(name) ?? read(name, from);
    if (found && 'text' in found) {
      inclusions.set(found, all);
      all.set(from.name, (all.get(from.name) ?? new Map<string, SourceFile>()).set(name, found));
    }
    return found;
  };
}

/** Looks beside the including file, then beside the main file, then along the include path. */
export function includeReader(
  mainPath: string,
  { encoding, includePath = [], layer }: SourceSettings = {},
): IncludeReader {
  const current = (path: string): string => currentPath(path, layer);
  const spellings: Spellings = new Map();
  return trackingInclusions((name, from) => {
    if (name.length > 1024) return { failure: 'the name is too long' };
    const folders = [dirname(from.name), dirname(mainPath), ...includePath.map((folder) => locate('.', folder))];
    // A path on the author's own drive means nothing here, but the file may have been copied along.
    const names = /^[a-z]:/i.test(name) ? [name, win32.basename(name)] : [name];
    const path = names
      .flatMap((each) => folders.map((folder) => locate(folder, each, current, spellings)))
      .find((each) => statusOf(current(each)));
    if (path === undefined) return undefined;
    try {
      return sourceFile(path, decodeText(readWholeFile(current(path)), encoding));
    } catch (thrown) {
      return { failure: asFileFailure(thrown).message };
    }
  });
}
