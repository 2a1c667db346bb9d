import { closeSync, fstatSync, openSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { Refusal } from '../common/refusal';
import { Failure } from '../project/failure';
import { appendWhole, endsMidLine } from '../project/files/appending';
import { statusOf } from '../project/files/disk';
import { causeOf } from '../system/causes';
import { terminalFilter } from './terminal';

/** Is told why a file cannot be written, and `undefined` once writing works again. */
export type WriteStatusListener = (refusal: Refusal | undefined) => void;

export interface TextSink {
  write(text: string): void;
  close(): void;
}

/** Writes at once, so that a crash loses nothing. A full disk is told to `failed` once, and the panel goes on. */
export function openTextFile(path: string, flags: 'a' | 'w', failed: (message: string) => void): TextSink {
  const complaint = (error: unknown): string => `cannot write ${path}: ${causeOf(error)}`;
  let file: number | undefined;
  let failing = false;
  /** An earlier run, or a failed write, may have left a line unfinished. */
  let mayBeMidLine = true;
  try {
    // A pipe that is open for reading too would never tell that its reader has gone.
    const isOrdinary = statusOf(path)?.isFile() ?? true;
    if (isOrdinary && flags === 'w') closeSync(openSync(path, 'w'));
    file = openSync(path, isOrdinary ? 'a+' : 'a');
  } catch (error) {
    throw new Failure(complaint(error));
  }
  const shown = isatty(file) ? terminalFilter() : (text: string): string => text;
  return {
    write(text) {
      try {
        if (file === undefined) return;
        const status = fstatSync(file);
        const ending = mayBeMidLine && status.isFile() && endsMidLine(file) ? '\n' : '';
        appendWhole(path, file, status.size, Buffer.from(ending + shown(text)));
        mayBeMidLine = false;
        failing = false;
      } catch (error) {
        if (!failing) failed(complaint(error));
        failing = mayBeMidLine = true;
      }
    },
    close() {
      if (file !== undefined) closeSync(file);
      file = undefined;
    },
  };
}
