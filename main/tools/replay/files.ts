/** Replays a program that is on disk. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { folderFiles } from '../../project/files/folders';
import { programStore } from '../../project/files/programs';
import type { Settings } from '../../project/settings';
import type { Host, LoadedProgram } from '../../runtime/host';
import { Replay } from './replay';

export function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'esl-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function openReplay(
  loaded: LoadedProgram,
  settings: Settings,
  output: Pick<Host, 'log' | 'report' | 'observer' | 'retained' | 'history'>,
): Replay {
  const { source, folders, panel, station } = settings;
  const host = { ...output, files: folderFiles(folders), programs: programStore(source, folders) };
  const replay = new Replay(loaded, host, { ...panel, alarmTone: false });
  for (const [name, { requestMark }] of Object.entries(station.applications))
    replay.links.pacings.set(name, { requestMark });
  return replay;
}
