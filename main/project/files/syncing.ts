/** Makes what has been written outlast a power cut. One sync serves a burst of writes, and runs in the background. */
import { closeSync, fsync, fsyncSync, openSync } from 'node:fs';
import { codeOf, orUndefined } from '../../system/causes';

export type SyncFailureListener = (path: string, error: unknown) => void;

/** The rest of a second is for the disk. */
const SYNC_DELAY_MS = 400;
/** The file has gone, or is of a kind that cannot be synced, as a folder is on Windows. */
const NOTHING_TO_SYNC = ['ENOENT', 'ENOTDIR', 'EINVAL', 'EISDIR', 'EPERM', 'EACCES', 'ENOTSUP'];
/** Windows syncs only a file that is open for writing. */
const OPEN_FLAGS = process.platform === 'win32' ? 'r+' : 'r';

const unsynced = new Map<string, SyncFailureListener | undefined>();
const beingSynced = new Set<string>();
let timer: NodeJS.Timeout | undefined;

function syncInBackground(path: string, failed?: SyncFailureListener): void {
  const finished = (error: unknown): void => {
    beingSynced.delete(path);
    if (error && !NOTHING_TO_SYNC.includes(codeOf(error) ?? '')) failed?.(path, error);
  };
  // Syncs must not pile up behind a disk that has stalled.
  if (beingSynced.has(path)) {
    syncSoon(path, failed);
    return;
  }
  beingSynced.add(path);
  try {
    const descriptor = openSync(path, OPEN_FLAGS);
    fsync(descriptor, (error) => {
      orUndefined(() => closeSync(descriptor));
      finished(error);
    });
  } catch (error) {
    finished(error);
  }
}

function syncDue(): void {
  const due = [...unsynced];
  timer = undefined;
  unsynced.clear();
  for (const [path, failed] of due) syncInBackground(path, failed);
}

/** Syncs a file within a second. A file that was made, renamed or removed needs its folder synced too. */
export function syncSoon(path: string, failed?: SyncFailureListener): void {
  unsynced.set(path, failed);
  timer ??= setTimeout(syncDue, SYNC_DELAY_MS).unref();
}

function syncBeforeExit(): void {
  for (const path of [...unsynced.keys(), ...beingSynced]) {
    // Nobody is left to hear of a failure, and the exit closes the descriptor.
    orUndefined(() => fsyncSync(openSync(path, OPEN_FLAGS)));
  }
}

process.on('exit', syncBeforeExit);
