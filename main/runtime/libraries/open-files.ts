/** The files that a program has open. Nothing is buffered on the way out, so a crash loses nothing written. */
import { grouped, LIMITS } from '../../language/limits';
import type { Files } from '../files';
import { fromEbcdic, toEbcdic } from './ebcdic';
import { FileError } from './file-errors';

class LineReader {
  /** The number of the line that `next` gives, and where it starts. */
  private line = 1;
  private offset = 0;
  private readonly lineEnd = /\r\n|\n\r|\r|\n/g;
  /** Where lines 1, 1 + STRIDE and so on start, so that going back does not mean starting again. */
  private readonly index = [0];
  private static readonly STRIDE = 64;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  next(): string | undefined {
    if (this.offset >= this.text.length) return undefined;
    this.lineEnd.lastIndex = this.offset;
    const end = this.lineEnd.exec(this.text);
    const line = this.text.slice(this.offset, end?.index);
    this.offset = end ? this.lineEnd.lastIndex : this.text.length;
    if (this.line % LineReader.STRIDE === 0) this.index[this.line / LineReader.STRIDE] = this.offset;
    this.line++;
    return line;
  }

  at(line: number): string | undefined {
    if (line < 1) throw new FileError('BADLINE');
    const entry = Math.min(Math.floor((line - 1) / LineReader.STRIDE), this.index.length - 1);
    this.line = entry * LineReader.STRIDE + 1;
    this.offset = this.index[entry]!;
    while (this.line < line) if (this.next() === undefined) return undefined;
    return this.next();
  }
}

const MODES: Readonly<Record<string, 'read' | 'replace' | 'append' | undefined>> = {
  'read-only': 'read',
  read: 'read',
  r: 'read',
  'write-only': 'replace',
  write: 'replace',
  w: 'replace',
  append: 'append',
  a: 'append',
  e: 'read',
  b: 'replace',
  c: 'append',
};

export class OpenFiles {
  /** A file open for writing is only its name. */
  private readonly byId = new Map<number, LineReader | string>();
  private readonly inEbcdic = new Set<number>();
  private lastId = 0;

  constructor(private readonly files: Files) {}

  open(name: string, writtenMode: string): number {
    const key = writtenMode.toLowerCase();
    const isEbcdic = /^[ebc]$/.test(key);
    const mode = Object.hasOwn(MODES, key) ? MODES[key] : undefined;
    if (!mode) throw new FileError('BADMODE', 'the mode must be "read", "write" or "append"');
    if (this.byId.size >= LIMITS.openFiles) {
      throw new FileError('TOOMANY', `${LIMITS.openFiles} files are open already; is a CloseFile missing?`);
    }
    // One file cannot be in two encodings.
    if (isEbcdic && this.isOpenAsText(name))
      throw new FileError('BADMODE', `EBCDIC (mode "${key}") is not supported here, as the file is open as plain text`);
    if (mode !== 'read') this.write(name, '', mode, isEbcdic);
    const file = mode === 'read' ? this.read(name, isEbcdic) : name;
    // An id is not used again soon, so a stale one cannot reach another file.
    do this.lastId = (this.lastId % 1_000_000_000) + 1;
    while (this.byId.has(this.lastId));
    this.byId.set(this.lastId, file);
    if (isEbcdic) this.inEbcdic.add(this.lastId);
    return this.lastId;
  }

  get(id: number): LineReader | string {
    const file = this.byId.get(id);
    if (file === undefined) throw new FileError('NOTOPEN');
    return file;
  }

  reader(id: number): LineReader {
    const file = this.get(id);
    if (typeof file === 'string') throw new FileError('OPENFORWRITE');
    return file;
  }

  writeLine(id: number, text: string): void {
    const name = this.get(id);
    if (typeof name !== 'string') throw new FileError('OPENFORREAD');
    const line = text.endsWith('\n') ? text : `${text}\n`;
    this.write(name, line.replace(/\r?\n/g, '\r\n'), 'append', this.inEbcdic.has(id));
  }

  close(id: number): void {
    this.inEbcdic.delete(id);
    if (!this.byId.delete(id)) throw new FileError('NOTOPEN');
  }

  closeAll(): void {
    this.byId.clear();
    this.inEbcdic.clear();
  }

  private isOpenAsText(name: string): boolean {
    return [...this.byId].some(
      ([id, file]) => !this.inEbcdic.has(id) && (typeof file === 'string' ? file : file.name) === name,
    );
  }

  private write(name: string, text: string, mode: 'replace' | 'append', isEbcdic: boolean): void {
    if (isEbcdic) this.files.writeBytes(name, toEbcdic(text), mode);
    else this.files.writeText(name, text, mode);
  }

  private read(name: string, isEbcdic: boolean): LineReader {
    const text = isEbcdic ? fromEbcdic(this.files.readBytes(name)) : this.files.readText(name);
    let held = text.length;
    for (const file of this.byId.values()) held += typeof file === 'string' ? 0 : file.text.length;
    if (held <= LIMITS.openFileCharacters) return new LineReader(name, text);
    const most = grouped(LIMITS.openFileCharacters);
    throw new FileError('REALLOCMEM', `the files open for reading may hold at most ${most} characters together`);
  }
}
