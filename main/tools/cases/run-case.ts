import { sep } from 'node:path';
import { diffLines } from 'diff';
import { type Diagnostic, formatDiagnostic, headline } from '../../language/diagnostics';
import { escapeControls, quote } from '../../language/escapes';
import { didYouMean } from '../../language/suggest';
import { Fault } from '../../language/values';
import { EXIT, Failure } from '../../project/failure';
import { compileFile } from '../../project/files/programs';
import { formatNotice } from '../../records/logs/errorlog';
import type { Notice } from '../../runtime/host';
import type { Observer } from '../../runtime/observer';
import { traceOf } from '../../system/stack-traces';
import { inScratchFolder, openReplay } from '../replay/files';
import { parseSteps, playSteps } from '../replay/steps';
import type { VirtualLinks } from '../replay/virtual-links';
import { Words } from '../replay/words';
import { type Case, type Section } from './case-file';
import type { Coverage } from './coverage';
import { readCase, unpack } from './unpack';

export interface Outcome {
  /** The faults found, each with its details. Empty if the case passed. */
  readonly faults: string[];
  /** The compiler's warnings, and the runtime's own messages. */
  notices: string;
  /** The runtime errors that no line of `--- notices` is a part of. */
  readonly unexpectedErrors: string[];
}

function difference(what: string, expected: string, actual: string): string[] {
  if (expected === actual) return [];
  const lines = diffLines(expected, actual).flatMap(({ added, removed, value }) =>
    value.split(/(?<=\n)/).map((line) => {
      const shown = line.endsWith('\n') ? escapeControls(line.slice(0, -1)) : `${escapeControls(line)} (no line end)`;
      if (!added && !removed) return `  ${shown}`;
      // An editor adds or trims such blanks unseen.
      return `${added ? '+' : '-'} ${shown.replace(/ +$/, (blanks) => `${blanks}(blanks at the end: ${blanks.length})`)}`;
    }),
  );
  return [`${what} differs (- expected, + actual):\n${lines.join('\n')}`];
}

function expectedTraffic({ text, line }: Section, file: string): string {
  const pieces = text.split('\n').map((written, index) => {
    try {
      let joined = '';
      for (const words = new Words(written); !words.isAtEnd;) joined += words.string();
      return joined;
    } catch (thrown) {
      throw thrown instanceof Fault
        ? new Failure(`${file}:${line + index}: error: ${thrown.message}`, EXIT.refused)
        : thrown;
    }
  });
  return pieces.join('');
}

const asQuotedLines = (traffic: string): string =>
  (traffic.match(/[^\n]*\n|[^\n]+/g) ?? []).map((line) => `${quote(line)}\n`).join('');

const expectedNotices = ({ notices }: Case): string[] =>
  (notices?.text.split('\n') ?? []).map((line) => line.trim()).filter(Boolean);

function missingNotice(expected: readonly string[], notices: string): string[] {
  let from = 0;
  for (const line of expected) {
    const found = notices.indexOf(line, from);
    if (found < 0) return [`no notice says: ${line}`];
    from = found + line.length;
  }
  return [];
}

function sentFaults(sent: Section, file: string, applications: ReadonlySet<string>, links: VirtualLinks): string[] {
  const { argument: name, line } = sent;
  if (!applications.has(name))
    return [
      `${file}:${line - 1}: error: the program declares no application "${name}"${didYouMean(name, applications)}`,
    ];
  const expected = asQuotedLines(expectedTraffic(sent, file));
  return difference(`what was sent to ${name}`, expected, asQuotedLines(links.sentTo(name)));
}

function refusalFaults(expected: Section | undefined, diagnostics: readonly Diagnostic[]): string[] {
  const first = diagnostics.find(({ severity }) => severity === 'error');
  if (!expected) return first ? [`the program was refused:\n${formatDiagnostic(first).trimEnd()}`] : [];
  const line = expected.text.trim();
  if (String(first?.at.line) === line) return [];
  return [`expected the first error on line ${line}, but ${first ? `got ${headline(first)}` : 'the program compiles'}`];
}

const withoutFolder = (text: string, folder: string): string => text.replaceAll(folder + sep, '');

function runIn(folder: string, file: string, outcome: Outcome, coverage?: Coverage): void {
  const { faults } = outcome;
  const parsed = readCase(file);
  const expected = expectedNotices(parsed);
  const { path, settings, whereWritten } = unpack(parsed, file, folder);
  const { program, snapshot, diagnostics } = compileFile(path, settings.source);
  outcome.notices = diagnostics.map((diagnostic) => `${headline(diagnostic)}\n`).join('');
  faults.push(...refusalFaults(parsed.error, diagnostics));
  if (program && !parsed.error) {
    const steps = parseSteps(parsed.steps?.text ?? '', file, parsed.steps?.line);
    let log = '';
    const applications = new Set(program.applications);
    const covering = coverage?.observer(whereWritten);
    const loaded: Observer['loaded'] = (next, state) => {
      for (const name of next.applications) applications.add(name);
      covering?.loaded?.(next, state);
    };
    const report = (notice: Notice): void => {
      const line = withoutFolder(formatNotice(notice), folder);
      outcome.notices += line + traceOf(notice.internalFault);
      if (notice.severity === 'error' && !expected.some((part) => line.includes(part)))
        outcome.unexpectedErrors.push(line.trimEnd());
    };
    const replay = openReplay({ program, snapshot }, settings, {
      log: (text) => (log += text),
      report,
      observer: { ...covering, loaded },
    });
    try {
      playSteps(replay, steps);
    } finally {
      replay.panel.close();
    }
    if (parsed.log) faults.push(...difference('the log', parsed.log.text, log));
    faults.push(...parsed.sent.flatMap((sent) => sentFaults(sent, file, applications, replay.links)));
  }
  faults.push(...missingNotice(expected, withoutFolder(outcome.notices, folder)));
}

export function runCase(file: string, coverage?: Coverage): Outcome {
  return inScratchFolder((folder) => {
    const outcome: Outcome = { faults: [], notices: '', unexpectedErrors: [] };
    try {
      runIn(folder, file, outcome, coverage);
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown;
      outcome.faults.push(thrown.message);
    }
    const tidy = (text: string): string => withoutFolder(text, folder);
    return { ...outcome, faults: outcome.faults.map(tidy), notices: tidy(outcome.notices) };
  });
}
