import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { EXIT, Failure } from '../../project/failure';
import { statusOf } from '../../project/files/disk';

function casesUnder(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? casesUnder(path) : /\.case$/i.test(entry.name) ? [path] : [];
  });
}

/** The files named, and the `.case` files anywhere under the folders named. */
export function findCases(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const status = statusOf(path);
    if (!status) throw new Failure(`there is no file or folder ${path}`, EXIT.refused);
    return status.isDirectory() ? casesUnder(path) : [path];
  });
}
