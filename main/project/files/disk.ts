/** File system helpers: failures in plain words, DOS-style look-up and atomic writes. */
import {
  closeSync,
  fsyncSync,
  lstatSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { FileFailure, type FileTrouble } from '../../runtime/files';
import { orUndefined } from '../../system/causes';
import { syncSoon } from './syncing';

const CAUSES: Readonly<Record<string, readonly [FileTrouble, string]>> = {
  ENOENT: ['missing', 'there is no such file or folder'],
  ENOTDIR: ['missing', 'part of its path is not a folder'],
  EEXIST: ['exists', 'it exists already'],
  ENOTEMPTY: ['occupied', 'the folder is not empty'],
  EACCES: ['denied', 'permission is denied'],
  EPERM: ['denied', 'permission is denied'],
  EROFS: ['denied', 'the disk is read-only'],
  EISDIR: ['failed', 'it is a folder'],
  ENOSPC: ['failed', 'the disk is full'],
  ELOOP: ['failed', 'its symbolic links form a loop'],
  ENAMETOOLONG: ['failed', 'the name is too long'],
};

/** Puts a file system error into plain words. */
export function asFileFailure(thrown: unknown): FileFailure {
  if (thrown instanceof FileFailure) return thrown;
  const { code = '', message } = thrown as NodeJS.ErrnoException;
  return new FileFailure(...(CAUSES[code] ?? ['failed', message]));
}

/** Gives `undefined` for a file that is missing or out of reach. */
export function statusOf(path: string, links: 'follow' | 'keep' = 'follow'): Stats | undefined {
  return orUndefined(() => (links === 'follow' ? statSync : lstatSync)(path, { throwIfNoEntry: false }));
}

export const isFile = (path: string): boolean => statusOf(path)?.isFile() ?? false;

/** Goes by the names alone, and follows no symbolic link. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export const entriesOf = (folder: string): string[] => orUndefined(() => readdirSync(folder).sort()) ?? [];

/** For each folder that has been listed, its entries by their names in lower case. */
export type Spellings = Map<string, Map<string, string>>;

/** Refuses folders, and devices and pipes, which could block for ever. */
export function requireOrdinaryFile(status: Stats): void {
  if (status.isDirectory()) throw new FileFailure('failed', 'it is a folder');
  if (!status.isFile()) throw new FileFailure('failed', 'it is not an ordinary file');
}

/**
 * Where `name` leads from `folder` by the rules of DOS: either slash, any letter case. An exact match wins. `current`
 * gives where a path's content lies, if that may be elsewhere.
 */
export function locate(
  folder: string,
  name: string,
  current = (path: string): string => path,
  spellings: Spellings = new Map(),
): string {
  const slashed = name.replaceAll('\\', '/');
  const path = isAbsolute(slashed) ? join(slashed) : join(folder, slashed);
  const unknown: string[] = [];
  let found = path;
  for (; !statusOf(current(found), 'keep') && dirname(found) !== found; found = dirname(found))
    unknown.push(basename(found));
  for (const part of unknown.reverse()) {
    if (!spellings.has(found))
      spellings.set(
        found,
        new Map(
          entriesOf(current(found))
            .reverse()
            .map((entry) => [entry.toLowerCase(), entry]),
        ),
      );
    found = join(found, spellings.get(found)!.get(part.toLowerCase()) ?? part);
  }
  return found;
}

/** A power cut leaves the old file or the new one, never a part of either. */
export function writeAtomically(path: string, content: Uint8Array | string): void {
  const draft = `${path}.${process.pid}.part`;
  try {
    rmSync(draft, { force: true });
    const descriptor = openSync(draft, 'wx', statusOf(path)?.mode);
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, path);
    syncSoon(dirname(path));
  } catch (thrown) {
    rmSync(draft, { force: true });
    throw thrown;
  }
}
