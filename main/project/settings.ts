/** Merges the station file, the classic configuration file and the command line, which wins. */
import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { dirname, join, parse, resolve } from 'node:path';
import { FONT_SIZE } from '../language/fonts';
import { DEFAULT_SETTINGS, type PanelSettings } from '../runtime/host';
import type { Picture } from '../scene/contract';
import { type Theme, THEMES, withAccent } from '../scene/theme';
import { EXIT, Failure } from './failure';
import { readConfiguration } from './files/configuration';
import { asFileFailure, locate, statusOf } from './files/disk';
import type { Folders } from './files/folders';
import { governingFiles } from './files/governing';
import { decodeImage } from './files/images';
import type { SourceSettings } from './files/programs';
import { readWholeFile } from './files/text';
import { FolderLanguages } from './languages/languages';
import type { RunOptions } from './options';
import type { StationFile } from './settings/schema';
import { readStationFile } from './settings/station-file';
import { parseTarget, pathFrom, type Target, TARGET_FORMS } from './settings/targets';

export interface Settings {
  readonly source: SourceSettings;
  readonly folders: Folders;
  readonly panel: PanelSettings;
  /** The station file's tables, and the folder to which its paths are relative. */
  readonly station: StationFile;
  readonly stationFolder: string;
  /** The classic configuration with the station file's tokens on top. Keys are in capitals. */
  readonly configuration: ReadonlyMap<string, string>;
  /** From `--link`. */
  readonly links: ReadonlyMap<string, Target>;
}

export type SettingsOptions = Pick<RunOptions, 'program'> & Partial<RunOptions>;

function existing(folder: string, name: string): string | undefined {
  const path = locate(folder, name);
  return statusOf(path) && path;
}

export function userDataFolder(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_DATA_HOME || join(homedir(), '.local', 'share');
}

/** Two panels that are both called main.eal must not share their state. */
function defaultStateFolder(program: string): string {
  const pathHash = createHash('sha256').update(resolve(program)).digest('hex').slice(0, 8);
  return join(userDataFolder(), 'esl-panel', `${parse(program).name}-${pathHash}`);
}

/** An example may lie at another path each time, as it does in an AppImage. */
export function exampleStateFolder(program: string): string {
  return join(userDataFolder(), 'esl-panel', `example-${parse(program).name}`);
}

function readClassic(path: string | undefined, source: SourceSettings) {
  const values = path === undefined ? new Map<string, string>() : readConfiguration(path, source.encoding);
  const refusal = (key: string, allowed: string): Failure =>
    new Failure(`${path}: error: ${key} must be ${allowed}, not ${JSON.stringify(values.get(key))}`, EXIT.refused);
  const number = (key: string, fallback: number): number => {
    const value = values.get(key);
    if (value && !/^\d{1,9}$/.test(value)) throw refusal(key, 'a whole number');
    return value ? Number(value) : fallback;
  };
  const fontSize = (key: string): number | undefined => {
    const size = number(key, 0);
    if (size > FONT_SIZE.most) throw refusal(key, `at most ${FONT_SIZE.most}`);
    return size || undefined;
  };
  const font = { face: values.get('DEFAULTFONT'), width: fontSize('FONTWIDTH'), height: fontSize('FONTHEIGHT') };
  const includePath = (values.get('INCPATH') ?? '')
    .split(';')
    .filter((folder) => folder.trim() !== '')
    .map((folder) => resolve(dirname(path ?? '.'), folder.trim().replaceAll('\\', '/')));
  return {
    values,
    includePath,
    font: Object.values(font).some(Boolean) ? font : undefined,
    longestWait: number('SLEEPMAX', DEFAULT_SETTINGS.longestWait),
    beep: number('BEEPFREQ', DEFAULT_SETTINGS.beep),
    boop: number('BOOPFREQ', DEFAULT_SETTINGS.boop),
  };
}

function readLinks(links: RunOptions['links']): Map<string, Target> {
  return new Map(
    links.map(([application, text]) => {
      const target = parseTarget(text, '.');
      if (target) return [application, target];
      throw new Failure(`--link ${application} must be ${TARGET_FORMS}, not ${JSON.stringify(text)}`, EXIT.refused);
    }),
  );
}

function themeOf({ theme, accent }: StationFile['display']): Theme {
  return accent === undefined ? THEMES[theme] : withAccent(THEMES[theme], parseInt(accent.slice(1), 16));
}

function readLogo(path: string, stationPath: string): Picture {
  try {
    return decodeImage(readWholeFile(path)).picture;
  } catch (thrown) {
    const cause = asFileFailure(thrown).message;
    throw new Failure(`${stationPath}: error: display.logo: cannot read ${path}: ${cause}`, EXIT.refused);
  }
}

/** Throws a `Failure` that names the file and the setting. */
export function readSettings(options: SettingsOptions): Settings {
  const home = dirname(options.program);
  const stationPath = options.station ?? existing(home, `${parse(options.program).name}.toml`);
  const station = readStationFile(stationPath);
  const stationFolder = dirname(stationPath ?? options.program);
  const inStation = (path: string): string => resolve(pathFrom(stationFolder, path));
  const { encoding } = station.program;
  const classic = readClassic(options.configuration ?? existing(home, 'EslConfig.ini'), { encoding });
  const audible = station.sounds.enabled && !options.silent;
  const tokens = Object.entries(station.tokens).map(([name, value]) => [name.toUpperCase(), value] as const);
  return {
    source: {
      encoding,
      includePath: [...station.program.includePath.map(inStation), ...classic.includePath],
      font: classic.font,
      longestWait: classic.longestWait,
    },
    folders: {
      base: resolve(home),
      state: resolve(options.state ?? defaultStateFolder(options.program)),
      allowed: station.program.folders.map(inStation),
      governing: governingFiles(options, station, stationFolder),
      records: [options.errorlog, options.record].flatMap((path) => (path ? resolve(path) : [])),
      encoding,
    },
    panel: {
      ...DEFAULT_SETTINGS,
      longestWait: classic.longestWait,
      watchdogMs: station.program.watchdogMs,
      beep: audible ? classic.beep : 0,
      boop: audible ? classic.boop : 0,
      debug: options.debug ?? false,
      alarmTone: station.sounds.enabled,
      theme: themeOf(station.display),
      logo: station.display.logo === undefined ? undefined : readLogo(inStation(station.display.logo), stationPath!),
      storesEveryTag: station.fleet !== undefined,
      languages: new FolderLanguages(resolve(home), station.display.language),
      sessionMs: 60_000 * station.users.logoutMinutes,
      onScreenKeys: station.display.onScreenKeys ?? options.display === 'kiosk',
      overrides: options.overrides ?? [],
    },
    station,
    stationFolder,
    configuration: new Map([...classic.values, ...tokens]),
    links: readLinks(options.links ?? []),
  };
}
