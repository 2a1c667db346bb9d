/** A program's files, kept inside the folders that the station allows. */
import * as fs from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import iconv from 'iconv-lite';
import { escapeControls } from '../../language/escapes';
import { FileFailure, type Files, type WriteMode } from '../../runtime/files';
import { isStationRecord } from '../state-layout';
import { asFileFailure, isInside, locate, requireOrdinaryFile, statusOf, writeAtomically } from './disk';
import { decodeImage, encodeBitmap } from './images';
import { decodeText, type Encoding, encodingOf, type LegacyEncoding, readWholeFile } from './text';

export interface Folders {
  /** The program's own folder, where relative names start. */
  readonly base: string;
  /** The state folder, which is made when a file is first written there. */
  readonly state: string;
  readonly allowed: readonly string[];
  readonly encoding?: LegacyEncoding;
}

const LONGEST_NAME = 1024;
const SAMPLED_BYTES = 65_536;

/** The path with its symbolic links followed, as far as it exists. Nothing if a link leads nowhere. */
function realPath(path: string): string | undefined {
  if (statusOf(path)) return fs.realpathSync.native(path);
  if (statusOf(path, 'keep') || dirname(path) === path) return undefined;
  const folder = realPath(dirname(path));
  return folder && join(folder, basename(path));
}

/** The absolute path that a program means by `name`. Throws `FileFailure` if the station does not allow it. */
export function confine({ base, state, allowed }: Folders, name: string, from = base): string {
  if (name.length > LONGEST_NAME) throw new FileFailure('failed', 'the name is too long');
  if (/\p{Cc}/u.test(name))
    throw new FileFailure('failed', 'the name holds a control character; write a backslash as "\\\\"');
  if (sep === '/' && /^[a-z]:/i.test(name)) throw new FileFailure('denied', 'this machine has no drive letters');
  const path = locate(resolve(from), name);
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

/** Readies an existing file for more text, and gives the file's encoding. */
function prepareToAppend(path: string, legacy?: LegacyEncoding): Encoding {
  const size = statusOf(path)?.size ?? 0;
  if (size === 0) return 'utf-8';
  const descriptor = fs.openSync(path, 'r+');
  try {
    const read = (from: number, length: number): Buffer => {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, from));
    };
    const encoding = encodingOf(read(0, Math.min(size, SAMPLED_BYTES)), legacy, size <= SAMPLED_BYTES);
    // Text after DOS's end-of-file mark would never be read.
    const mark = iconv.encode('\x1a', encoding);
    if (read(size - mark.length, mark.length).equals(mark)) fs.ftruncateSync(descriptor, size - mark.length);
    return encoding;
  } finally {
    fs.closeSync(descriptor);
  }
}

function write(path: string, bytes: Uint8Array, mode: WriteMode): void {
  if (mode === 'replace' && bytes.length > 0 && statusOf(path)) writeAtomically(fs.realpathSync(path), bytes);
  else fs.writeFileSync(path, bytes, { flag: { create: 'wx', replace: 'w', append: 'a' }[mode] });
}

/** Like `confine`, for a file or folder about to be made, written or removed. */
function confineForChange(folders: Folders, name: string, from?: string): string {
  const path = confine(folders, name, from);
  if (!isStationRecord(realPath(resolve(folders.state)) ?? folders.state, realPath(path)!)) return path;
  throw new FileFailure('denied', "it belongs to the station's own records");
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

export function folderFiles(folders: Folders): Files {
  const using = <T>(verb: string, name: string, work: (path: string) => T): T =>
    wordingFailures(verb, name, () => work(confine(folders, name)));
  const changing = (verb: string, name: string, work: (path: string) => void): void =>
    wordingFailures(verb, name, () => work(confineForChange(folders, name)));
  const writing = (name: string, mode: WriteMode, content: (path: string) => Uint8Array): void => {
    wordingFailures('write', name, () => {
      const path = confineForWriting(folders, name);
      write(path, content(path), mode);
    });
  };
  return {
    readBytes: (name) => using('read', name, readWholeFile),
    readText: (name) => using('read', name, (path) => decodeText(readWholeFile(path), folders.encoding)),
    readImage: (name) => using('read', name, (path) => decodeImage(readWholeFile(path))),
    writeBitmap: (name, bitmap) => writing(name, 'replace', () => encodeBitmap(bitmap)),
    writeBytes: (name, bytes, mode) => writing(name, mode, () => bytes),
    writeText(name, text, mode) {
      writing(name, mode, (path) =>
        iconv.encode(text, mode === 'append' ? prepareToAppend(path, folders.encoding) : 'utf-8'),
      );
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
    fullPath: (name) => using('find', name, (path) => path),
    temporaryFolder() {
      const path = resolve(folders.state, 'temp');
      wordingFailures('create', path, () => fs.mkdirSync(path, { recursive: true }));
      return path + sep;
    },
  };
}
