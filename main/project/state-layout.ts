/** The station's own files in a state folder. docs/reference/stored-state.md describes each part. */
import { join, relative, sep } from 'node:path';

export function stateLayout(folder: string) {
  return {
    retained: join(folder, 'retained'),
    log: join(folder, 'logs', 'panel.log'),
    audit: join(folder, 'logs', 'audit.jsonl'),
    automatic: join(folder, 'logs', 'audit.automatic.jsonl'),
    history: join(folder, 'history.sqlite'),
    users: join(folder, 'users'),
    lock: join(folder, 'lock'),
    wrongPins: join(folder, 'lock', 'wrong-pins.json'),
  };
}

/** A program may read the station's records, but not change them. */
export function isStationRecord(folder: string, path: string): boolean {
  return /^(retained|lock|users)(\/|$)|^history\.sqlite|^logs\/(panel|audit)\./i.test(
    relative(folder, path).replaceAll(sep, '/'),
  );
}
