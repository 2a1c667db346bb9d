import { closeSync, openSync, writeFileSync } from 'node:fs';
import type { Refusal } from '../common/refusal';
import { Failure } from '../project/failure';
import { causeOf } from '../system/causes';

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
  try {
    file = openSync(path, flags);
  } catch (error) {
    throw new Failure(complaint(error));
  }
  return {
    write(text) {
      try {
        if (file !== undefined) writeFileSync(file, text);
        failing = false;
      } catch (error) {
        if (!failing) failed(complaint(error));
        failing = true;
      }
    },
    close() {
      if (file !== undefined) closeSync(file);
      file = undefined;
    },
  };
}
