/** The files that say what a program may do. A program that could change one could give itself more. */
import { dirname, extname, resolve } from 'node:path';
import type { RunOptions } from '../options';
import { filesOfAccess } from '../settings/mqtt';
import type { StationFile } from '../settings/schema';
import { locate } from './disk';

const SCRIPT = /^\.(sh|bash|py|js|mjs|cjs|pl|rb|lua|tcl|ps1|bat|cmd|jar)$/i;

/** Absolute paths. Some do not exist yet, and would be obeyed at the next start. */
export function governingFiles(
  options: Pick<RunOptions, 'program'> & Partial<RunOptions>,
  { program, applications, ports, keypads, fleet }: StationFile,
  stationFolder: string,
): string[] {
  const path = resolve(options.program);
  const defaults = [
    `${path.slice(0, path.length - extname(path).length)}.toml`,
    resolve(dirname(path), 'EslConfig.ini'),
  ];
  const devices = [...Object.values(applications), ...Object.values(ports), ...Object.values(keypads)];
  const started = devices.flatMap(({ run = [] }) =>
    run.filter((word, index) => index === 0 || SCRIPT.test(extname(word))),
  );
  return [
    ...defaults,
    ...[fleet, ...Object.values(applications).map(({ mqtt }) => mqtt)].flatMap((access) =>
      Object.values(filesOfAccess(access ?? {}, stationFolder)),
    ),
    ...[options.station, options.configuration].flatMap((given) => (given === undefined ? [] : resolve(given))),
    ...[...started, ...(program.mayRun ?? [])].map((name) => locate(resolve(stationFolder), name)),
  ];
}
