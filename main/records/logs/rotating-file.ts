import * as fs from 'node:fs';
import { dirname, format, parse } from 'node:path';
import { appendWhole, endsMidLine } from '../../project/files/appending';
import { asFileFailure, statusOf } from '../../project/files/disk';
import { syncSoon } from '../../project/files/syncing';
import { orUndefined } from '../../system/causes';
import type { WriteStatusListener } from '../sink';

/** How many files are kept, counting the one being written. */
const FILES = 5;
const RETRY_MS = 1000;

/** The files that may be there, newest first. */
export function filesOf(path: string): string[] {
  const { dir, name, ext } = parse(path);
  return Array.from({ length: FILES }, (_, age) => (age === 0 ? path : format({ dir, name: `${name}.${age}`, ext })));
}

/** Gives each line its last form, and hears when that has been written. */
export interface Sealer {
  seal(line: string, opensFile: boolean): string;
  written(): void;
  close(): void;
}

/**
 * Whole lines, added at once so that a crash loses none. When `panel.log` is full it becomes `panel.1.log`, and so on
 * until the oldest goes. Lines that cannot be written are counted and dropped, and the panel goes on.
 */
export class RotatingFile {
  private file?: number;
  private size = 0;
  private lost = 0;
  private failedAt?: number;
  private isClosed = false;

  constructor(
    private readonly path: string,
    private readonly totalBytes: number,
    private readonly trouble: WriteStatusListener,
    /** Makes the line that stands for the dropped lines. */
    private readonly gapLine: (lost: number) => string,
    private readonly sealer?: Sealer,
  ) {}

  write(line: string): void {
    if (this.isClosed) return;
    const wasFailing = this.failedAt !== undefined;
    if (performance.now() - (this.failedAt ?? -Infinity) < RETRY_MS) {
      this.lost++;
      return;
    }
    try {
      if (this.lost > 0) this.add(this.gapLine(this.lost));
      this.lost = 0;
      this.add(line);
      this.failedAt = undefined;
    } catch (error) {
      this.release();
      this.lost++;
      this.failedAt = performance.now();
      if (!wasFailing) this.trouble(asFileFailure(error).message);
      return;
    }
    if (wasFailing) this.trouble(undefined);
  }

  close(): void {
    this.isClosed = true;
    this.sealer?.close();
    this.release();
  }

  private add(line: string): void {
    const sealed = (): Buffer => Buffer.from(`${this.sealer?.seal(line, this.size === 0) ?? line}\n`);
    // Somebody who is short of space may have deleted the file.
    if (this.file !== undefined && fs.fstatSync(this.file).nlink === 0) this.release();
    let file = this.file ?? this.open();
    let bytes = sealed();
    if (this.size > 0 && this.size + bytes.length > this.totalBytes / FILES) {
      this.rotate();
      file = this.open();
      bytes = sealed();
    }
    appendWhole(this.path, file, this.size, bytes);
    this.size += bytes.length;
    this.sealer?.written();
  }

  private open(): number {
    fs.mkdirSync(dirname(this.path), { recursive: true });
    const file = (this.file = fs.openSync(this.path, 'a+'));
    // A line that a power cut left unfinished must not spoil the next.
    if (endsMidLine(file)) fs.writeSync(file, '\n');
    this.size = fs.fstatSync(file).size;
    if (this.size === 0) syncSoon(dirname(this.path));
    return file;
  }

  private rotate(): void {
    const aged = filesOf(this.path);
    this.release();
    for (let age = FILES - 1; age > 0; age--) if (statusOf(aged[age - 1]!)) fs.renameSync(aged[age - 1]!, aged[age]!);
    syncSoon(aged[1]!);
  }

  private release(): void {
    const { file } = this;
    this.file = undefined;
    // The descriptor is gone even if closing fails.
    if (file !== undefined) orUndefined(() => fs.closeSync(file));
  }
}
