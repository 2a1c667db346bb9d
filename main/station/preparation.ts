/** Everything that can refuse a run, done before any window or port is opened. */
import { formatDiagnostic } from '../language/diagnostics';
import type { Program } from '../language/program';
import { didYouMean } from '../language/suggest';
import { EXIT, Failure } from '../project/failure';
import { loadProgram } from '../project/files/programs';
import type { RunOptions } from '../project/options';
import { readSettings, type Settings } from '../project/settings';
import { formatNotice } from '../records/logs/errorlog';
import type { LoadedProgram, Notice } from '../runtime/host';
import { simulatorsOf } from './links/routes';
import { loadSimulator } from './links/simulator';

export interface Preparation {
  readonly settings: Settings;
  readonly loaded: LoadedProgram;
  readonly simulators: ReadonlyMap<string, LoadedProgram>;
  /** About the sources and the settings, each as whole lines. */
  readonly warnings: readonly string[];
}

/** One station file may serve several programs, and a later program may declare more, so only `--link` is strict. */
function checkNames({ links, station }: Settings, { file, applications, changesProgram }: Program): Notice[] {
  const unknown = (names: string[]): string[] => names.filter((name) => !applications.includes(name));
  const known = applications.length > 0 ? `it has ${applications.join(', ')}` : 'it has none';
  const complaint = (name: string): string =>
    `${file.name} declares no application "${name}" (${known})${didYouMean(name, applications)}`;
  if (changesProgram) return [];
  const [mistyped] = unknown([...links.keys()]);
  if (mistyped !== undefined) throw new Failure(`--link: ${complaint(mistyped)}`, EXIT.refused);
  const unused = unknown(Object.keys(station.applications));
  return unused.map((name) => ({ severity: 'warning', message: `the station file: ${complaint(name)}` }));
}

/** Throws `Failure`. */
export function prepare(options: RunOptions): Preparation {
  const settings = readSettings(options);
  const loaded = loadProgram(options.program, settings.source);
  const notices = checkNames(settings, loaded.program);
  const simulators = new Map(simulatorsOf(settings).map((path) => [path, loadSimulator(path, settings)]));
  const diagnostics = [loaded, ...simulators.values()].flatMap((each) => each.diagnostics);
  const warnings = [...diagnostics.map(formatDiagnostic), ...notices.map(formatNotice)];
  return { settings, loaded, simulators, warnings };
}
