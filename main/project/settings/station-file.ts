import { parse, TomlError } from 'smol-toml';
import type * as z from 'zod';
import { explainStrayCharacter } from '../../language/characters';
import { printable } from '../../language/escapes';
import { EXIT, Failure } from '../failure';
import { readTextFile } from '../files/text';
import { BACKSLASH_ADVICE, ESCAPE_IN_PATH } from './fields';
import { type StationFile, stationSchema } from './schema';

function keyPath(path: readonly PropertyKey[]): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step + 1}]` : `.${String(step)}`));
  return steps.join('').slice(1) || 'the station file';
}

function refusal(lines: readonly string[]): Failure {
  return new Failure(lines.map(printable).join('\n'), EXIT.refused);
}

/** The likely slip behind a syntax error on this line. */
function explainSyntax(line: string, reason: string): string {
  if (reason.includes('escape') || /[^\\]\\"/.test(line)) return `${reason}; ${BACKSLASH_ADVICE}`;
  // A word processor's quotes and blanks look like the right ones.
  const unquoted = line.replace(/"[^"]*"|'[^']*'|#.*/g, '');
  const stray = (unquoted.match(/[^\t -~]/gu) ?? []).map(explainStrayCharacter).find(Boolean);
  const isBareWord = /=\s*(?!true\b|false\b)[a-zA-Z/]/.test(unquoted);
  return stray ?? (isBareWord ? `${reason}; text needs quotes, and true and false are in lower case` : reason);
}

function parseToml(text: string, path: string): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [reason = '', ...excerpt] = error.message.replace('Invalid TOML document: ', '').split('\n');
    const cause = explainSyntax(text.split('\n')[error.line - 1] ?? '', reason);
    throw refusal([`${path}:${error.line}:${error.column}: error: ${cause}`, ...excerpt.filter(Boolean)]);
  }
}

/** "bin\x64" reads as "bind" and leaves no trace. With a control character before each `\x`, the paths show theirs. */
function hexEscapesInPaths(text: string, path: string): z.core.$ZodIssue[] {
  const marked = text.replace(/\\[\\x]/g, (escape) => (escape === '\\x' ? '\\b\\x' : escape));
  if (marked === text) return [];
  const issues = stationSchema.safeParse(parseToml(marked, path)).error?.issues ?? [];
  return issues.filter(({ message }) => message === ESCAPE_IN_PATH);
}

/** Without a path, gives the defaults. Throws a `Failure` that lists every fault in the file. */
export function readStationFile(path?: string): StationFile {
  if (path === undefined) return stationSchema.parse({});
  const text = readTextFile(path);
  const { data, error } = stationSchema.safeParse(parseToml(text, path));
  const issues = [...(error?.issues ?? []), ...hexEscapesInPaths(text, path)];
  if (data && issues.length === 0) return data;
  const lines = issues.flatMap((issue) =>
    issue.message.split('\n').map((message) => `${path}: error: ${keyPath(issue.path)} ${message}`),
  );
  throw refusal([...new Set(lines)]);
}
