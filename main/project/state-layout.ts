/** What the station itself keeps in a state folder. docs/stored-state.md describes each part. */
import { join, relative, sep } from 'node:path';

export function stateLayout(folder: string) {
  return {
    retained: join(folder, 'retained'),
    log: join(folder, 'logs', 'panel.log'),
    audit: join(folder, 'logs', 'audit.jsonl'),
    lock: join(folder, 'lock'),
    wrongPins: join(folder, 'lock', 'wrong-pins.json'),
  };
}

/** A program may read these, but not change them. */
export function isStationsOwn(folder: string, path: string): boolean {
  return /^(retained|lock)(\/|$)|^logs\/(panel|audit)\./i.test(relative(folder, path).replaceAll(sep, '/'));
}
