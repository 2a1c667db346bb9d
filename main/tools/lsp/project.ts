/** One program with its includes, as they stand in the editor. Each result is worked out when first wanted. */
import { type Compilation, compile } from '../../language/compile';
import type { Diagnostic } from '../../language/diagnostics';
import { NameIndex } from '../../language/name-index';
import { type IncludeReader, type SourceFile, startOf } from '../../language/source';
import type { Settings } from '../../project/settings';
import { analyse } from '../analysis';
import { isInclude } from '../analysis/unused';

const INCLUSION = /^[^#"\n]*\b(?:include\s+"([^"\n]*)"|module\s+"?([^\s"]+))/gm;
const MOST_FILES = 1000;

/** The names of the files that a text asks for. This is far quicker than the lexer, and may find a few too many. */
export function includedBy(text: string): string[] {
  return [...text.matchAll(INCLUSION)].flatMap(([, name, stem = '']) =>
    name === undefined ? [`${stem}.pub`, `${stem}.pri`] : name.replace(/\\+/g, '/'),
  );
}

/** The program's settings, or the reason why they could not be read. */
export type ProjectSettings = Partial<Pick<Settings, 'source' | 'station'>> & { readonly error?: string };

export class Project {
  /** By name. The built-in includes are not among them. */
  readonly files = new Map<string, SourceFile>();
  private compilation?: Compilation;
  private index?: NameIndex;
  /** The last version of the program whose names were worked out, until this one's are. */
  earlier?: Project;
  private found?: readonly Diagnostic[];

  constructor(
    readonly main: SourceFile,
    readonly readInclude: IncludeReader,
    private readonly settings: ProjectSettings = {},
  ) {
    this.files.set(main.name, main);
    for (const from of this.files.values()) {
      for (const name of this.files.size < MOST_FILES ? includedBy(from.text) : []) {
        const file = readInclude(name, from);
        if (file && 'text' in file) this.files.set(file.name, file);
      }
    }
  }

  succeed(before: Project | undefined): void {
    this.earlier = before?.index ? before : before?.earlier;
  }

  get names(): NameIndex {
    this.earlier = undefined;
    return (this.index ??= new NameIndex(this.main, this.readInclude, this.compilation?.definitions));
  }

  get diagnostics(): readonly Diagnostic[] {
    return (this.found ??= this.diagnose());
  }

  private diagnose(): readonly Diagnostic[] {
    const { source, station, error } = this.settings;
    const compilation = (this.compilation = compile(this.main, this.readInclude, undefined, source?.longestWait));
    // By itself an include file lacks the names of its program, so only its syntax can be judged.
    if (isInclude(this.main.name)) return compilation.definitions ? [] : compilation.diagnostics;
    const found = compilation.program ? analyse(compilation, this.names, station) : compilation.diagnostics;
    return error ? [{ severity: 'warning', at: startOf(this.main), message: error }, ...found] : found;
  }
}
