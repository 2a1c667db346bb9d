import { parse, TomlError } from 'smol-toml';
import { explainStrayCharacter } from '../../language/characters';
import { printable } from '../../language/escapes';
import { EXIT, Failure } from '../failure';
import { readTextFile } from '../files/text';
import { type StationFile, stationSchema } from './schema';

function keyPath(path: readonly PropertyKey[]): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step + 1}]` : `.${String(step)}`));
  return steps.join('').slice(1) || 'the station file';
}

function refusal(lines: readonly string[]): Failure {
  return new Failure(lines.map(printable).join('\n'), EXIT.refused);
}

function readToml(path: string): unknown {
  const text = readTextFile(path);
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [reason = '', ...excerpt] = error.message.replace('Invalid TOML document: ', '').split('\n');
    // A word processor's quotes and blanks look like the right ones.
    const rest = text.split('\n')[error.line - 1]?.replace(/"[^"]*"|'[^']*'|#.*/g, '') ?? '';
    const stray = (rest.match(/[^\t -~]/gu) ?? []).map(explainStrayCharacter).find(Boolean);
    throw refusal([`${path}:${error.line}:${error.column}: error: ${stray ?? reason}`, ...excerpt.filter(Boolean)]);
  }
}

/** Without a path, gives the defaults. Throws a `Failure` that lists every fault in the file. */
export function readStationFile(path?: string): StationFile {
  const result = stationSchema.safeParse(path === undefined ? {} : readToml(path));
  if (result.success) return result.data;
  throw refusal(
    result.error.issues.flatMap((issue) =>
      issue.message.split('\n').map((message) => `${path}: error: ${keyPath(issue.path)} ${message}`),
    ),
  );
}
