/** The files that a run is made from. */
import { dirname, join, parse } from 'node:path';
import type { SourceFile } from '../../language/source';
import { Failure } from '../../project/failure';
import { locate } from '../../project/files/disk';
import { inclusionsOf } from '../../project/files/includes';
import { compileFile } from '../../project/files/programs';
import type { RunOptions } from '../../project/options';
import { readSettings } from '../../project/settings';
import { simulatorsOf } from '../links/routes';

/** A program's file, and all that it includes. */
export function sourcesOf(file: SourceFile): SourceFile[] {
  return [file, ...[...inclusionsOf(file).values()].flatMap((included) => [...included.values()])];
}

/** They need not exist. */
export function namedFiles({ program, station, configuration }: RunOptions): string[] {
  const { dir, name } = parse(program);
  return [program, station ?? join(dir, `${name}.toml`), configuration ?? locate(dir || '.', 'EslConfig.ini')];
}

/** What a refused run has read. Its folders count too, as the cure may be a file that is missing. */
export function filesOfRefused(options: RunOptions): string[] {
  const found: string[] = [];
  try {
    const settings = readSettings(options);
    for (const path of [options.program, ...simulatorsOf(settings)]) {
      found.push(path);
      const { program, diagnostics } = compileFile(path, settings.source);
      const file = program?.file ?? diagnostics[0]!.at.file;
      found.push(...sourcesOf(file).map(({ name }) => name));
    }
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
  }
  return [...found, ...found.map((path) => dirname(path))];
}
