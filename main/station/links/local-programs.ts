/** Finds the program that `start local` or `invoke` names, if the station lets it be run. */
import { realpathSync } from 'node:fs';
import { delimiter, isAbsolute, resolve } from 'node:path';
import parseArguments from 'string-argv';
import { LinkFailure } from '../../adapters/adapter';
import type { Command } from '../../adapters/process';
import { isFile, isInside, locate, statusOf } from '../../project/files/disk';
import type { Settings } from '../../project/settings';

const isBare = (name: string): boolean => !/[\\/]/.test(name);

/** Looks in `folder`, and then for a bare name on the search path. A classic name may have lost or kept its ".exe". */
function find(name: string, folder: string, { configuration }: Settings): string | undefined {
  const names = [name, name + (configuration.get('EXETYPE') ?? '.exe'), name.replace(/\.exe$/i, '')];
  const searchPath = isBare(name) ? (process.env.PATH ?? '').split(delimiter).filter(isAbsolute) : [];
  return (
    names.map((each) => locate(resolve(folder), each)).find(isFile) ??
    searchPath.flatMap((place) => names.map((each) => resolve(place, each))).find(isFile)
  );
}

/** Symbolic links are followed first, so a link in an allowed folder does not allow what it points to. */
function isAllowed(program: string, settings: Settings): boolean {
  const { station, stationFolder, folders } = settings;
  const place = (entry: string): string => find(entry, stationFolder, settings) ?? resolve(stationFolder, entry);
  return (station.program.mayRun?.map(place) ?? [folders.base]).some(
    (allowed) => statusOf(allowed) && isInside(realpathSync(allowed), realpathSync(program)),
  );
}

/** Quotes group words; nothing else is special. Throws `LinkFailure`. */
export function allowedCommand(name: string, parameters: string, settings: Settings): Command {
  const program = find(name, settings.folders.base, settings);
  if (program === undefined) throw new LinkFailure(`there is no program "${name}" in ${settings.folders.base}`);
  if (!isAllowed(program, settings)) {
    throw new LinkFailure(`the station does not allow ${program} to be run`, {
      remedy: 'add it to may_run under [program] in the station file',
    });
  }
  return { program, arguments: parseArguments(parameters), folder: settings.folders.base };
}

/** What the station file itself names needs no other permission. */
export function stationCommand([name = '', ...parameters]: readonly string[], settings: Settings): Command {
  const folder = resolve(settings.stationFolder);
  return { program: find(name, folder, settings) ?? resolve(folder, name), arguments: parameters, folder };
}
