/** What the Export key does. */
import { randomUUID } from 'node:crypto';
import { open, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { asFileFailure, statusOf } from '../../project/files/disk';
import type { Answer, Exported, ExportRequest } from '../../runtime/history/store';
import { ignore } from '../../system/waiting';
import type { Piece } from './csv-export';

function freeName(folder: string, request: ExportRequest): string {
  const now = new Date();
  const stamp = new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 19);
  const stem = `${request.kind === 'journal' ? request.journal : request.kind}-${stamp.replaceAll(':', '')}`;
  let name = `${stem}.csv`;
  for (let count = 2; statusOf(join(folder, name)); count++) name = `${stem}-${count}.csv`;
  return name;
}

/**
 * The folder is never made, as it may be where a stick is mounted. The file gets its name only when all of it is on
 * the stick, which may then be pulled.
 */
export async function exportFile(
  folder: string,
  request: ExportRequest,
  pieces: Iterable<Piece>,
  stop: AbortSignal,
): Promise<Answer<Exported>> {
  const draft = join(folder, `export-${randomUUID()}.part`);
  let rows = 0;
  try {
    const handle = await open(draft, 'wx');
    try {
      for (const piece of pieces) {
        await handle.appendFile(piece.text);
        stop.throwIfAborted();
        rows += piece.rows;
      }
      await handle.sync();
    } finally {
      await handle.close();
    }
    const file = freeName(folder, request);
    await rename(draft, join(folder, file));
    // Windows cannot sync a folder.
    await open(folder)
      .then((entries) => entries.sync().finally(() => entries.close()))
      .catch(ignore);
    return { result: { file, rows } };
  } catch (thrown) {
    await rm(draft, { force: true }).catch(ignore);
    return { cause: asFileFailure(thrown).message };
  }
}
