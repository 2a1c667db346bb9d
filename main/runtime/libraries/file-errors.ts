/** The file library's errorlevels. Programs store these numbers, so new ones go at the end. */
const MEANINGS = {
  NOTOPEN: 'the file is not open',
  OPENFORWRITE: 'the file is open for writing',
  OPENFORREAD: 'the file is open for reading',
  EOF: 'the end of the file was reached',
  NOTFOUND: 'there is no such file or folder',
  DENIED: 'access is denied',
  BADMODE: 'the access mode is not valid',
  EXISTS: 'the file or folder exists already',
  NOTEMPTY: 'the folder is not empty',
  TOOMANY: 'too many files are open',
  BADLINE: 'line numbers start at 1',
  UNKNOWN: 'the operation failed',
  INVALIDPATH: 'the path does not exist',
  NAMEERROR: 'the prefix is not valid',
  BADFILENAME: 'the file name is not valid',
  INVALIDNAME: 'a folder in the path is not valid',
  PATHTOOLONG: 'the path is too long',
  REALLOCMEM: 'there is not enough memory',
};

export type FileErrorName = keyof typeof MEANINGS;

export class FileError extends Error {
  readonly level: number;

  /** A `detail` is worth the errorlog's attention; the rest are routine, and the program's own business. */
  constructor(
    name: FileErrorName,
    readonly detail?: string,
  ) {
    super(MEANINGS[name]);
    this.level = Object.keys(MEANINGS).indexOf(name) + 1;
  }
}

export function meaningOf(level: number): string {
  return level === 0 ? 'no error' : (Object.values(MEANINGS)[level - 1] ?? `unknown error ${level}`);
}
