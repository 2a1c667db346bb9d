/** The station's own log: the errorlog and every notice, each line with its time. */
import { printable } from '../../language/escapes';
import type { WriteStatusListener } from '../sink';
import { RotatingFile } from './rotating-file';

const LONGEST_LINE = 2048;

function lineOf(text: string): string {
  return `${new Date().toISOString()} ${printable(text.replace(/\r$/, ''))}`;
}

export class PanelLog {
  private readonly file: RotatingFile;
  private unfinished = '';

  constructor(path: string, totalBytes: number, trouble: WriteStatusListener) {
    const gap = (count: number): string => lineOf(`warning: ${count} lines of this log could not be written`);
    this.file = new RotatingFile(path, totalBytes, trouble, gap);
  }

  /** A line is written when it ends, or grows too long. */
  write(text: string): void {
    const lines = (this.unfinished + text).split('\n');
    this.unfinished = lines.at(-1)!.length < LONGEST_LINE ? lines.pop()! : '';
    for (const line of lines) {
      for (let from = 0; from === 0 || from < line.length; from += LONGEST_LINE) {
        this.file.write(lineOf(line.slice(from, from + LONGEST_LINE)));
      }
    }
  }

  /** Whole lines, which stand apart even if the program has left one open. */
  writeApart(text: string): void {
    this.write(this.unfinished === '' ? text : `\n${text}`);
  }

  close(): void {
    this.writeApart('');
    this.file.close();
  }
}
