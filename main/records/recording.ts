/** The file that `esl run --record` writes. docs/guides/testing.md describes its steps. */
import { closeSync, openSync, readSync, renameSync } from 'node:fs';
import { quote } from '../language/escapes';
import { Failure } from '../project/failure';
import { statusOf } from '../project/files/disk';
import { causeOf } from '../system/causes';
import { openTextFile, type TextSink } from './sink';

export const RECORDING_VERSION = 2;
const HEADING = '# A run of ';

function isRecording(path: string): boolean {
  const file = openSync(path, 'r');
  const start = Buffer.alloc(HEADING.length);
  readSync(file, start);
  closeSync(file);
  return start.toString() === HEADING;
}

/** A panel that is restarted after a fault must not wipe out the recording of that fault. */
function setAside(path: string): void {
  const status = statusOf(path);
  if (!status?.isFile() || status.size === 0) return;
  try {
    if (!isRecording(path)) throw new Error('it holds something other than a recording');
    renameSync(path, `${path}.previous`);
  } catch (error) {
    throw new Failure(`cannot record to ${path}: ${causeOf(error)}`);
  }
}

/** Throws `Failure`. */
export function startRecording(path: string, program: string, failed: (message: string) => void): TextSink {
  setAside(path);
  const file = openTextFile(path, 'w', failed);
  file.write(`${HEADING}${quote(program)}, for "esl replay".\nrecording ${RECORDING_VERSION}\n`);
  return file;
}
