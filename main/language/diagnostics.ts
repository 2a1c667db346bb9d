import { printable } from './escapes';
import { LIMITS } from './limits';
import { lineOf, locationOf, type Span } from './source';
import type { Name } from './syntax';

/** Users write these codes in comments and scripts, so none may ever be renamed. */
export type WarningCode =
  | 'never-taken'
  | 'no-way-out'
  | 'no-timeout'
  | 'interval-leaves-block'
  | 'unreachable-after-block'
  | 'undefined-object'
  | 'unselectable-object'
  | 'unhandled-message'
  | 'unused-name'
  | 'never-stale';

/** Another place that bears on a diagnostic. */
export interface Related {
  readonly at: Span;
  readonly message: string;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly at: Span;
  readonly message: string;
  readonly code?: WarningCode;
  readonly related?: Related;
}

/** Whether `# esl-ignore CODE` ends the line, or has the line above to itself. */
function isSilenced({ file, line }: Span, code: WarningCode): boolean {
  const above = lineOf(file, line - 1);
  return [lineOf(file, line), above.trimStart().startsWith('#') ? above : ''].some((text) =>
    /#\s*esl-ignore\s([\w\s,-]*)/
      .exec(text)?.[1]!
      .split(/[\s,]+/)
      .includes(code),
  );
}

/** Abandons the construct being compiled. `Diagnostics.attempt` reports the error, and the next construct follows. */
export class CompileError extends Error {
  constructor(
    readonly at: Span,
    message: string,
  ) {
    super(message);
  }
}

export class Diagnostics {
  readonly list: Diagnostic[] = [];
  private readonly seen = new Set<string>();
  private readonly counts = { error: 0, warning: 0 };

  get hasErrors(): boolean {
    return this.counts.error > 0;
  }

  get isFull(): boolean {
    return this.counts.error >= LIMITS.diagnostics;
  }

  get isFullOfWarnings(): boolean {
    return this.counts.warning >= LIMITS.diagnostics;
  }

  error(at: Span, message: string): void {
    this.add({ severity: 'error', at, message }, `${at.file.name}:${at.line}:${message}`);
  }

  warning(at: Span, message: string, code?: WarningCode, related?: Related): void {
    if (code && isSilenced(at, code)) return;
    this.add({ severity: 'warning', at, message, code, related }, `${at.file.name}:${at.line}:${message}`);
  }

  /** Warns that a name is defined only in another letter case. */
  respelled(at: Span, written: string, meant: string): void {
    this.warning(at, `"${written}" is taken to mean "${meant}", which differs in letter case`);
  }

  /** The only known name that differs from the written one just in letter case, with a warning; else the written one. */
  respell({ text, at }: Name, known: Iterable<string>): string {
    const [alike, another] = new Set([...known].filter((each) => each.toLowerCase() === text.toLowerCase()));
    if (alike === undefined || alike === text || another !== undefined) return text;
    this.respelled(at, text, alike);
    return alike;
  }

  /** Warns, once in a program, of a feature that needs Windows or OS/2. */
  unsupported(at: Span, feature: string): void {
    this.add({ severity: 'warning', at, message: `${feature} is not supported here` }, feature);
  }

  /** Runs `work`. If that is refused, reports why and gives `undefined`. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof CompileError)) throw thrown;
      this.error(thrown.at, thrown.message);
      return undefined;
    }
  }

  private add(diagnostic: Diagnostic, identity: string): void {
    if (this.seen.has(identity) || this.counts[diagnostic.severity] >= LIMITS.diagnostics) return;
    this.seen.add(identity);
    this.counts[diagnostic.severity]++;
    this.list.push(diagnostic);
  }
}

const SHOWN_COLUMNS = 120;

export function headline({ severity, at, message, code }: Diagnostic): string {
  return `${locationOf(at)}: ${severity}: ${printable(message)}${code ? ` [${code}]` : ''}`;
}

/** The source line, and a caret under the place. */
function excerpt({ file, line, column, length }: Span): string {
  const from = column > SHOWN_COLUMNS ? column - SHOWN_COLUMNS / 2 : 0;
  const shown = printable(lineOf(file, line).slice(from, from + SHOWN_COLUMNS));
  const indent = shown.slice(0, column - 1 - from).replace(/[^\t]/g, ' ');
  const caret = '^'.padEnd(Math.min(length, shown.length - indent.length), '~');
  return `    ${shown}\n    ${indent}${caret}\n`;
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { at, related } = diagnostic;
  const note = related
    ? `  ${locationOf(related.at)}: note: ${printable(related.message)}\n${excerpt(related.at)}`
    : '';
  return `${headline(diagnostic)}\n${excerpt(at)}${note}`;
}
