/** A program's files, kept inside the folders that the station allows. */
import * as fs from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { escapeControls } from '../../language/escapes';
import { withoutFinalMark } from '../../language/source';
import { FileFailure, type Files, type WriteMode } from '../../runtime/files';
import { encodingName } from '../settings/fields';
import { isStationRecord } from '../state-layout';
import { appendBytes, appendText } from './appending';
import { asFileFailure, entriesOf, isInside, locate, requireOrdinaryFile, statusOf, writeAtomically } from './disk';
import { decodeImage, encodeBitmap } from './images';
import { currentPath, type ScratchLayer } from './scratch-layer';
import { type SyncFailureListener, syncSoon } from './syncing';
import { decodeText, encodeText, readWholeFile } from './text';

export interface Folders {
  /** The program's own folder, where relative names start. */
  readonly base: string;
  /** The state folder, which is made when a file is first written there. */
  readonly state: string;
  readonly allowed: readonly string[];
  /** Files that set what a program may do, and records outside the state folder. A program may only read them. */
  readonly governing?: readonly string[];
  readonly records?: readonly string[];
  readonly encoding?: string;
  /** Takes every change in place of the real files. */
  readonly layer?: ScratchLayer;
}

const LONGEST_NAME = 1024;

/** The path with its symbolic links followed, as far as it exists. Nothing if a link leads nowhere. */
function realPath(path: string): string | undefined {
  if (statusOf(path)) return fs.realpathSync.native(path);
  if (statusOf(path, 'keep') || dirname(path) === path) return undefined;
  const folder = realPath(dirname(path));
  return folder && join(folder, basename(path));
}

/** The absolute path that a program means by `name`. Throws `FileFailure` if the station does not allow it. */
export function confine({ base, state, allowed, layer }: Folders, name: string, from = base): string {
  if (name.length > LONGEST_NAME) throw new FileFailure('failed', 'the name is too long');
  if (/\p{Cc}/u.test(name))
    throw new FileFailure('failed', 'the name holds a control character; write a backslash as "\\\\"');
  if (sep === '/' && /^[a-z]:/i.test(name)) throw new FileFailure('denied', 'this machine has no drive letters');
  const path = locate(resolve(from), name, (each) => currentPath(each, layer));
  const real = realPath(path);
  const roots = [base, state, ...allowed].flatMap((folder) => realPath(resolve(folder)) ?? []);
  if (real && roots.some((root) => isInside(root, real))) return path;
  throw new FileFailure('denied', 'it lies outside the folders that the station allows');
}

/** Runs `work`, and words any failure as `cannot VERB "NAME": CAUSE`. */
export function wordingFailures<T>(verb: string, name: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    const { trouble, message } = asFileFailure(thrown);
    throw new FileFailure(trouble, `cannot ${verb} "${escapeControls(name.slice(0, 200))}": ${message}`);
  }
}

/** A full disk must not leave the first part of the file. */
function create(path: string, bytes: Uint8Array): void {
  fs.writeFileSync(path, '', { flag: 'wx' });
  try {
    fs.writeFileSync(path, bytes);
  } catch (thrown) {
    fs.rmSync(path, { force: true });
    throw thrown;
  }
}

function write(path: string, bytes: Uint8Array, mode: WriteMode): void {
  if (mode === 'append') appendBytes(path, bytes);
  else if (!statusOf(path)) create(path, bytes);
  else if (mode === 'create') throw new FileFailure('exists', 'it exists already');
  // A file that is emptied stays the same file, for another program that is following it.
  else if (bytes.length === 0) fs.truncateSync(path);
  else writeAtomically(fs.realpathSync(path), bytes);
}

/** Whether `path` is one of `others`, in any letter case or through a link of either kind. */
function isAmong(others: readonly string[], path: string): boolean {
  const real = realPath(path)!.toLowerCase();
  const status = statusOf(path);
  if (status?.isDirectory()) return false;
  return others.some((other) => {
    const found = statusOf(other);
    const isLinked = status && found && status.nlink > 1 && status.ino === found.ino && status.dev === found.dev;
    const mayBeSame = found !== undefined || basename(other).toLowerCase() === basename(real);
    return isLinked || (mayBeSame && realPath(other)?.toLowerCase() === real);
  });
}

/** Like `confine`, but gives where the file or folder is to be made, written or removed. */
function confineForChange(folders: Folders, name: string, from?: string): string {
  const { state, governing = [], records = [] } = folders;
  const path = confine(folders, name, from);
  if (isStationRecord(realPath(resolve(state)) ?? state, realPath(path)!) || isAmong(records, path)) {
    throw new FileFailure('denied', "it belongs to the station's own records");
  }
  if (isAmong(governing, path)) throw new FileFailure('denied', 'it sets what the station may do');
  return folders.layer?.forChanging(path) ?? path;
}

/** Like `confine`, for a file about to be written. */
export function confineForWriting(folders: Folders, name: string, from?: string): string {
  const path = confineForChange(folders, name, from);
  const status = statusOf(path);
  if (status) requireOrdinaryFile(status);
  // Checked here because neither the superuser nor a rename is stopped by the file's mode.
  if (status && (status.mode & 0o222) === 0) throw new FileFailure('denied', 'it is write-protected');
  if (!status && isInside(resolve(folders.state), path)) fs.mkdirSync(folders.state, { recursive: true });
  return path;
}

/** Every change is synced within a second. `warn` hears of one that the disk then fails to take. */
export function folderFiles(folders: Folders, warn?: (message: string) => void): Files {
  const syncFailed: SyncFailureListener = (path, error) =>
    warn?.(`${path} may not have reached the disk: ${asFileFailure(error).message}`);
  const using = <T>(verb: string, name: string, work: (path: string) => T): T =>
    wordingFailures(verb, name, () => work(currentPath(confine(folders, name), folders.layer)));
  const changing = (verb: string, name: string, work: (path: string) => void): void => {
    wordingFailures(verb, name, () => {
      const path = confineForChange(folders, name);
      work(path);
      syncSoon(dirname(path), syncFailed);
    });
  };
  const writing = (name: string, work: (path: string) => void): void => {
    wordingFailures('write', name, () => {
      const path = confineForWriting(folders, name);
      if (!statusOf(path)) syncSoon(dirname(path), syncFailed);
      work(path);
      syncSoon(path, syncFailed);
    });
  };

  return {
    readBytes: (name) => using('read', name, readWholeFile),
    readText: (name) =>
      using('read', name, (path) => withoutFinalMark(decodeText(readWholeFile(path), folders.encoding))),
    readImage: (name) => using('read', name, (path) => decodeImage(readWholeFile(path))),
    writeBitmap: (name, bitmap) => writing(name, (path) => write(path, encodeBitmap(bitmap), 'replace')),
    writeBytes: (name, bytes, mode) => writing(name, (path) => write(path, bytes, mode)),
    writeText(name, text, mode, recordEnd) {
      writing(name, (path) => {
        if (mode === 'append') appendText(path, text, folders.encoding, recordEnd);
        else write(path, encodeText(text, 'utf-8'), mode);
      });
    },
    describe: (name) =>
      using('find', name, (path) => {
        const status = fs.statSync(path);
        return { isFolder: status.isDirectory(), modified: status.mtime };
      }),
    list: (name) => using('list', name, (path) => fs.readdirSync(path).sort()),
    remove: (name) => changing('delete', name, fs.unlinkSync),
    makeFolder(name) {
      changing('create', name, (path) => {
        if (isInside(resolve(folders.state), path)) fs.mkdirSync(folders.state, { recursive: true });
        fs.mkdirSync(path);
      });
    },
    removeFolder: (name) => changing('remove', name, fs.rmdirSync),
    fullPath: (name) => wordingFailures('find', name, () => asStored(confine(folders, name))),
    encode(text, encoding) {
      return wordingFailures('encode', text, () => {
        const { data, error } = encodingName.safeParse(encoding);
        if (error) throw new FileFailure('failed', `the encoding ${error.issues[0]!.message}`);
        return encodeText(text, data);
      });
    },
    temporaryFolder: () => madeFolder(resolve(folders.state, 'temp')),
    stateFolder: () => madeFolder(resolve(folders.state)),
  };
}

function madeFolder(path: string): string {
  wordingFailures('create', path, () => fs.mkdirSync(path, { recursive: true }));
  return path + sep;
}

/** A file system that ignores case finds a file under any spelling, and then does not say which it has. */
function asStored(path: string): string {
  const [typed, names] = [basename(path), entriesOf(dirname(path))];
  const stored = names.includes(typed) ? undefined : names.find((name) => name.toLowerCase() === typed.toLowerCase());
  return stored === undefined ? path : join(dirname(path), stored);
}
