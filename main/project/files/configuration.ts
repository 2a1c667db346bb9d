/** The classic runtime's configuration file. */
import { dirname, resolve } from 'node:path';
import { explainStrayCharacter } from '../../language/characters';
import { EXIT, Failure } from '../failure';
import { readTextFile } from './text';

/** Blank lines, comments and the section heads of an INI file. */
const IGNORED_LINE = /^($|[#;*]|\[.*\]$|rem\b)/i;

const STRAY_CHARACTER = /[\u201C\u201D\p{Cf}]/u;

/** A value without its trailing comment or surrounding quotes. In the include path a semicolon parts folders. */
function bareValue(key: string, written: string): string {
  if (key === 'INCPATH') return written.split(/\s#\s/, 1)[0]!.replaceAll('"', '').trim();
  return /^\s*"([^"]*)"\s*($|[#;])/.exec(written)?.[1] ?? written.split(/\s[#;]/, 1)[0]!.trim();
}

/**
 * The `KEY=VALUE` lines, with the keys in capitals. `%Esl_Path%` stands for the file's own folder, since the classic
 * runtime kept it beside the executable. Throws `Failure`.
 */
export function readConfiguration(path: string, legacy?: string): ReadonlyMap<string, string> {
  const entries = new Map<string, string>();
  const folder = dirname(resolve(path));
  for (const [index, written] of readTextFile(path, legacy).split('\n').entries()) {
    const line = written.trim();
    if (IGNORED_LINE.test(line)) continue;
    const sign = line.indexOf('=');
    const refusal = (cause: string): Failure => new Failure(`${path}:${index + 1}: error: ${cause}`, EXIT.refused);
    if (sign < 1) throw refusal('expected a line of the form KEY=VALUE');
    const key = line.slice(0, sign).trim().toUpperCase();
    const value = bareValue(key, line.slice(sign + 1));
    const stray = STRAY_CHARACTER.exec(key + value);
    if (stray) throw refusal(explainStrayCharacter(stray[0])!);
    entries.set(
      key,
      value.replace(/%Esl_Path%/gi, () => folder),
    );
  }
  return entries;
}
