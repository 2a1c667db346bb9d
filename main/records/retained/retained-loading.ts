/** Finds the last good copy of a station's retained values. */
import { copyFileSync, readFileSync, renameSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure } from '../../project/failure';
import { codeOf } from '../../system/causes';
import { type Contents, type DecodedFile, decodeRetained } from './retained-format';

export const copiesIn = (folder: string) => [join(folder, 'values.jsonl'), join(folder, 'backup.jsonl')] as const;

function read(path: string): DecodedFile | undefined {
  try {
    return decodeRetained(readFileSync(path, 'utf8'));
  } catch (error) {
    return ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '') ? undefined : { isDamaged: true };
  }
}

/** A copy leaves the sound part in place until it has been written anew. A full disk allows only a new name. */
function keepForInspection(path: string): string {
  const kept = join(dirname(path), `damaged-${new Date().toISOString().replace(/[-:.]/g, '')}-${basename(path)}`);
  for (const keep of [copyFileSync, renameSync]) {
    try {
      keep(path, kept);
      return `${path} is damaged, and is kept as ${basename(kept)}`;
    } catch {
      continue;
    }
  }
  return `${path} is damaged or cannot be read`;
}

/** Throws `Failure` only for values that a newer version wrote, which starting afresh would overwrite. */
export function loadRetained(
  folder: string,
  warn: (message: string) => void,
): { contents?: Contents; needsRepair: boolean } {
  const [mainPath, backupPath] = copiesIn(folder);
  const main = read(mainPath);
  const backup = read(backupPath);
  const contents = main?.contents ?? backup?.contents;
  const newer = main?.newerVersion ?? backup?.newerVersion;
  if (!contents && newer !== undefined) {
    throw new Failure(`${mainPath} was written by a newer ESL Panel, in format ${newer}; upgrade to open it`);
  }
  const faults = [
    ...(main?.isDamaged ? [keepForInspection(mainPath)] : []),
    ...(!main && backup ? [`${mainPath} is missing`] : []),
    ...(backup?.isDamaged ? [keepForInspection(backupPath)] : []),
  ];
  const outcome = !contents
    ? 'there is no good copy, so retained variables start afresh'
    : main?.isDamaged === false
      ? 'no retained value is lost'
      : 'retained variables have the values of the last good copy';
  if (faults.length > 0) warn([...faults, outcome].join('; '));
  return { contents, needsRepair: faults.length > 0 || (main !== undefined && !backup) };
}
