import { type Diagnostic, formatDiagnostic } from '../language/diagnostics';
import { findExtensions } from '../language/extensions';
import { NameIndex } from '../language/name-index';
import type { Span } from '../language/source';
import { EXIT, Failure } from '../project/failure';
import { compileFile, includeReader } from '../project/files/programs';
import { damagedLanguages } from '../project/languages/languages';
import { readSettings } from '../project/settings';
import { analyse } from '../tools/analysis';

export interface CheckOptions {
  readonly classic?: boolean;
  readonly json?: boolean;
  readonly strict?: boolean;
  readonly station?: string;
  readonly configuration?: string;
}

function placeAsJson({ file, line, column, length }: Span): object {
  return { file: file.name, line, column, length };
}

function asJson({ severity, message, at, code, related }: Diagnostic): object {
  const other = related && { ...placeAsJson(related.at), message: related.message };
  return { ...placeAsJson(at), severity, message, code, related: other };
}

function diagnose(program: string, options: CheckOptions): readonly Diagnostic[] {
  const { source, station, panel } = readSettings({ ...options, program });
  const damage = damagedLanguages(panel.languages);
  if (damage.length > 0) throw new Failure(damage.join('\n'), EXIT.refused);
  const compilation = compileFile(program, source);
  const { program: compiled, snapshot, diagnostics, definitions } = compilation;
  if (!compiled) return diagnostics;
  const readInclude = includeReader(program, source);
  // A saved program starts with objects and classes that its source does not tell of.
  const found = snapshot
    ? diagnostics
    : analyse(compilation, new NameIndex(compiled.file, readInclude, definitions), station);
  return options.classic ? [...found, ...findExtensions(compiled.file, readInclude)] : found;
}

export function checkPrograms(programs: readonly string[], options: CheckOptions): number {
  let status: number = EXIT.done;
  const all = programs.flatMap((program) => {
    try {
      const diagnostics = diagnose(program, options);
      if (!options.json) process.stderr.write(diagnostics.map(formatDiagnostic).join(''));
      return diagnostics;
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown;
      process.stderr.write(`${thrown.message}\n`);
      status = Math.max(status, thrown.status);
      return [];
    }
  });
  if (options.json) process.stdout.write(`${JSON.stringify(all.map(asJson), undefined, 2)}\n`);
  if (all.some(({ severity }) => severity === 'error')) return EXIT.refused;
  return options.strict && all.length > 0 ? Math.max(status, EXIT.failed) : status;
}
