/** Finds the device that `esl monitor` is given, with the settings that a panel would use for it. */
import { existsSync, readdirSync } from 'node:fs';
import { parse } from 'smol-toml';
import { LinkFailure } from '../../adapters/adapter';
import { printable, unquote } from '../../language/escapes';
import { didYouMean } from '../../language/suggest';
import { EXIT, Failure } from '../../project/failure';
import { readTextFile } from '../../project/files/text';
import { readSettings, type Settings } from '../../project/settings';
import { type DeviceTable, stationSchema } from '../../project/settings/schema';
import { COM_PORT } from '../../project/settings/targets';
import { type Route, routeOf } from '../../station/links/routes';
import { orUndefined } from '../../system/causes';

export interface MonitorOptions {
  readonly station?: string;
  readonly configuration?: string;
  readonly hex?: boolean;
}

function refusal(...messages: string[]): Failure {
  return new Failure(messages.map((message) => `error: ${printable(message)}`).join('\n'), EXIT.refused);
}

/** The station file in this folder that has a table for the name. Other programs' TOML files may lie there too. */
function stationFileFor(name: string): string | undefined {
  const table = (text: string): boolean =>
    text.toLowerCase().includes(name.toLowerCase()) && /applications|ports/i.test(text);
  const names = (path: string): string[] =>
    Object.entries(parse(readTextFile(path)))
      .filter(([key]) => /^(applications|ports)$/i.test(key))
      .flatMap(([, tables]) => Object.keys(tables));
  // A file that cannot be parsed is judged by its text, so that its error is shown.
  const hasName = (path: string): boolean =>
    orUndefined(() => names(path).some((each) => each.toLowerCase() === name.toLowerCase())) ??
    orUndefined(() => table(readTextFile(path))) ??
    false;
  const found = readdirSync('.').filter((path) => /\.toml$/i.test(path) && hasName(path));
  if (found.length > 1) throw refusal(`${found.join(' and ')} each have ${name}; choose one with --station`);
  return found[0];
}

/** Each word is `KEY=VALUE`. A value that is not TOML is text, with ESL's escapes. */
function tableOf(words: readonly string[]): DeviceTable {
  const entries = words.map((word) => {
    const [, key, value = ''] = /^([\w-]+)=(.*)$/s.exec(word) ?? [];
    if (key === undefined) throw refusal(`write a setting as KEY=VALUE, such as baud=4800, not as "${word}"`);
    return [key, orUndefined(() => parse(`value = ${value}`).value) ?? unquote(`"${value}"`)] as const;
  });
  const { data, error } = stationSchema.safeParse({ applications: { device: Object.fromEntries(entries) } });
  if (data) return data.applications.device!;
  throw refusal(...error.issues.map(({ path, message }) => `${path.slice(2).join('.') || 'a device'} ${message}`));
}

/** Throws `Failure`. */
export function findTarget(
  name: string,
  words: readonly string[],
  options: MonitorOptions,
): { route: Route; settings: Settings } {
  const given = tableOf(words);
  const station = options.station ?? stationFileFor(name);
  // No program is read, but its path says where the classic configuration file lies.
  const files = { configuration: options.configuration, station, program: station ?? '.monitor' };
  const { applications, ports } = readSettings(files).station;
  const isApplication = Object.hasOwn(applications, name);
  const isNamedPort = !isApplication && Object.keys(ports).some((port) => port.toLowerCase() === name.toLowerCase());
  const isPlace = !isApplication && !isNamedPort;
  if (isPlace && !/[\\/:]/.test(name) && !COM_PORT.test(name) && !existsSync(name)) {
    const where = station ?? 'a station file in this folder';
    const hint = didYouMean(name, Object.keys({ ...applications, ...ports })) || '; "esl ports" lists the ports';
    throw refusal(`"${name}" is neither a port nor an application of ${where}${hint}`);
  }
  const place = given.link ?? (isPlace ? name : undefined);
  const read = readSettings({ ...files, links: place === undefined ? [] : [[name, place]] });
  const own = { [name]: { ...applications[name], ...given } };
  const settings = { ...read, station: { ...read.station, applications: own } };
  try {
    const route = routeOf(name, isNamedPort ? { place: 'remote', target: name, options: '' } : undefined, settings);
    if (route.endpoint.kind === 'wedge') throw refusal(`${name} poses as a keyboard, so any editor shows its scans`);
    return { route, settings };
  } catch (thrown) {
    if (!(thrown instanceof LinkFailure)) throw thrown;
    throw refusal(`cannot open ${name}: ${thrown.message}; add link=PORT to the command`);
  }
}
