/** `esl export`. It only reads, so the panel may be running. */
import { EXIT, Failure } from '../project/failure';
import { statusOf } from '../project/files/disk';
import { readSettings, type SettingsOptions } from '../project/settings';
import { stateLayout } from '../project/state-layout';
import { checkNames, csvPieces } from '../records/history/csv-export';
import { Database, historyCause } from '../records/history/database';
import type { ExportRequest, ExportSubject } from '../runtime/history/store';
import { print } from './output';
import { type PeriodOptions, periodOf } from './period';

export interface ExportOptions extends PeriodOptions {
  readonly tags?: string;
  readonly alarms?: boolean;
  readonly journal?: string;
  readonly semicolons?: boolean;
}

const BAR_WIDTH = 40;

function subjectOf({ tags, alarms, journal }: ExportOptions): ExportSubject {
  if (journal !== undefined) return { kind: 'journal', journal };
  return alarms ? { kind: 'alarms' } : { kind: 'samples', tags: tags?.split(',').map((name) => name.trim()) };
}

/** Only where it does not mix with the rows. */
function showProgress(text: string): void {
  if (process.stderr.isTTY && !process.stdout.isTTY) process.stderr.write(`\r${text}\x1b[K`);
}

export async function exportHistory(options: SettingsOptions & ExportOptions): Promise<number> {
  const request: ExportRequest = { ...subjectOf(options), ...periodOf(options) };
  const path = stateLayout(readSettings(options).folders.state).history;
  if (!statusOf(path))
    throw new Failure(`There is no history: ${path} does not exist. Does the panel run with --state?`);
  let database: Database | undefined;
  let total = 0;
  try {
    const opened = (database = new Database(path, true));
    checkNames(opened, request);
    for (const { text, rows, share } of csvPieces((work) => work(opened), request, options.semicolons ?? false)) {
      if (!(await print(text))) break;
      const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      showProgress(`${bar} ${Math.floor(100 * share)}% ${(total += rows)} rows`);
    }
    return EXIT.done;
  } catch (thrown) {
    throw thrown instanceof Failure ? thrown : new Failure(`cannot export ${path}: ${historyCause(thrown)}`);
  } finally {
    showProgress('');
    database?.close();
  }
}
