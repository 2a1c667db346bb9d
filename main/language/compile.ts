import { check } from './check';
import { type Diagnostic, Diagnostics } from './diagnostics';
import { configuredFont, type FontSetting } from './fonts';
import { parse } from './parse/parse';
import type { Program } from './program';
import type { IncludeReader, SourceFile } from './source';
import type { Definition } from './syntax';

export interface Compilation {
  /** Absent if there is an error. */
  readonly program?: Program;
  readonly diagnostics: readonly Diagnostic[];
  /** The syntax tree. Absent if there is a syntax error. */
  readonly definitions?: readonly Definition[];
}

/** Puts the diagnostics of each file in the order of its lines, and leaves the files in the order met. */
export function inReadingOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const files = [...new Set(diagnostics.map(({ at }) => at.file.name))];
  return [...diagnostics].sort(
    ({ at: a }, { at: b }) =>
      files.indexOf(a.file.name) - files.indexOf(b.file.name) || a.line - b.line || a.column - b.column,
  );
}

export function compile(
  file: SourceFile,
  readInclude: IncludeReader = () => undefined,
  font?: FontSetting,
  longestWait?: number,
): Compilation {
  const diagnostics = new Diagnostics();
  const definitions = parse(file, readInclude, diagnostics);
  const checked = diagnostics.hasErrors ? undefined : check(file, definitions, diagnostics, undefined, longestWait);
  const program = diagnostics.hasErrors ? undefined : checked;
  if (program && font && !definitions.some(({ kind }) => kind === 'defaultFont'))
    program.defaultFont = configuredFont(program.screen, font);
  return { program, diagnostics: inReadingOrder(diagnostics.list), definitions: checked && definitions };
}
