/** FILEIO. A failure sets errorlevel and does not abandon the statement. */
import { detached } from '../../common/text';
import { concatenate } from '../../language/values';
import { FileFailure, type Files, type FileTrouble } from '../files';
import { timeStamp } from './dates';
import { FileError, type FileErrorName, meaningOf } from './file-errors';
import {
  type Library,
  type LibraryContext,
  type LibrarySubroutine,
  librarySubroutine,
  type Passed,
  type References,
} from './library';
import type { OpenFiles } from './open-files';
import { formatRecord, readRecord } from './records';

const ERRORS: Record<FileTrouble, FileErrorName> = {
  missing: 'NOTFOUND',
  exists: 'EXISTS',
  occupied: 'NOTEMPTY',
  denied: 'DENIED',
  failed: 'UNKNOWN',
};

const PREFIX_LENGTH = 3;
const TEMPORARY_NAMES = 0xffff;

function asFileError(thrown: unknown): FileError {
  if (thrown instanceof FileError) return thrown;
  if (!(thrown instanceof FileFailure)) throw thrown;
  const isRoutine = thrown.trouble !== 'denied' && thrown.trouble !== 'failed';
  return new FileError(ERRORS[thrown.trouble], isRoutine ? undefined : thrown.message);
}

/** Past the end the variables are emptied, so that a loop cannot act twice on the last line. */
function deliver(line: string | undefined, store: (line: string) => void): void {
  // Joining checks the line against the limit on a string's length.
  store(concatenate(detached(line ?? ''), ''));
  if (line === undefined) throw new FileError('EOF');
}

function createTemporaryFile(files: Files, folder: string, prefix: string): string {
  const stem = prefix.slice(0, PREFIX_LENGTH);
  if (/[\\/:*?"<>|\p{Cc}]/u.test(stem)) throw new FileError('NAMEERROR');
  let taken: Set<string>;
  try {
    taken = new Set(files.list(folder).map((name) => name.toLowerCase()));
  } catch (thrown) {
    throw thrown instanceof FileFailure && thrown.trouble === 'missing' ? new FileError('INVALIDPATH') : thrown;
  }
  for (let serial = 1; serial <= TEMPORARY_NAMES; serial++) {
    const name = `${stem}${serial.toString(16).toUpperCase().padStart(4, '0')}.tmp`;
    if (taken.has(name.toLowerCase())) continue;
    const path = files.fullPath(`${folder || '.'}/${name}`);
    files.writeText(path, '', 'create');
    return path;
  }
  throw new FileError('EXISTS', 'every temporary name with this prefix is taken');
}

export function fileLibrary(context: LibraryContext, open: OpenFiles): Library {
  const { files } = context;
  const routine = <const P extends readonly Passed[]>(
    parameters: P,
    work: (...given: References<P>) => void,
  ): LibrarySubroutine =>
    librarySubroutine(parameters, (...given) => {
      try {
        work(...given);
        return 0;
      } catch (thrown) {
        const { level, detail } = asFileError(thrown);
        if (detail) context.warn(detail);
        return level;
      }
    });
  // The classic library traded memory for speed with these.
  const tuning = routine(['integer', 'integer'], (id) => open.get(id.get()));

  return {
    OpenFile: routine(['integer', 'string', 'string'], (id, name, mode) => {
      // After a failure the id must not go on naming the file that it named before.
      id.set(0);
      id.set(open.open(name.get(), mode.get()));
    }),
    CloseFile: routine(['integer'], (id) => open.close(id.get())),
    ReadNext: routine(['integer', 'string'], (id, text) => {
      deliver(open.reader(id.get()).next(), (line) => text.set(line));
    }),
    ReadLineNumber: routine(['integer', 'integer', 'string'], (id, number, text) => {
      deliver(open.reader(id.get()).at(number.get()), (line) => text.set(line));
    }),
    ReadNextRecord: routine(['integer', 'record'], (id, { fields }) => {
      deliver(open.reader(id.get()).next(), (line) => readRecord(line, fields));
    }),
    ReadRecordAtLine: routine(['integer', 'integer', 'record'], (id, number, { fields }) => {
      deliver(open.reader(id.get()).at(number.get()), (line) => readRecord(line, fields));
    }),
    WriteString: routine(['integer', 'string'], (id, text) => open.writeLine(id.get(), text.get())),
    WriteRecord: routine(['integer', 'record'], (id, { fields }) => open.writeLine(id.get(), formatRecord(fields))),
    GetModified: routine(['integer', 'string'], (id, stamp) => {
      stamp.set(timeStamp(files.describe(open.reader(id.get()).name).modified));
    }),
    GetError: routine(['integer', 'string'], (level, message) => message.set(meaningOf(level.get()))),
    SetBufferSize: tuning,
    SetIndexSize: tuning,
    CreateDirectory: routine(['string'], (name) => files.makeFolder(name.get())),
    RemoveDirectory: routine(['string'], (name) => files.removeFolder(name.get())),
    IsDirectory: routine(['string', 'boolean'], (name, result) => {
      result.set(false);
      result.set(files.describe(name.get()).isFolder);
    }),
    ListDirectory: routine(['string', 'string'], (name, names) => {
      names.set(concatenate(files.list(name.get()).join('\n'), ''));
    }),
    DeleteFile: routine(['string'], (name) => files.remove(name.get())),
    GetFullPath: routine(['string', 'string'], (name, path) => path.set(files.fullPath(name.get()))),
    GetTempPath: routine(['string'], (path) => path.set(files.temporaryFolder())),
    GetTempFileName: routine(['string', 'string', 'string'], (folder, prefix, name) => {
      name.set(createTemporaryFile(files, folder.get(), prefix.get()));
    }),
  };
}
