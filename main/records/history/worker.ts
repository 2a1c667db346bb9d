/** The thread that has a station's history open. */
import { parentPort, workerData } from 'node:worker_threads';
import type { Answer, ExportRequest } from '../../runtime/history/store';
import { csvPieces, type Reading } from './csv-export';
import { exportFile } from './export-file';
import { Keeper } from './keeper';
import { answer } from './stored-history';
import type { FromWorker, HistorySettings, ToWorker } from './threaded-history';
import type { Entry } from './writer';

/** Each commit costs a few pages of flash, so samples gather. Records are worth more. */
const COMMIT_MS = { samples: 2000, records: 100 };

const { path, exportFolder, exportSemicolons, ...limits } = workerData as HistorySettings;
const port = parentPort!;
const tell = (message: FromWorker): void => port.postMessage(message);
const keeper = new Keeper(path, limits, {
  trouble: (cause) => tell({ trouble: cause }),
  damaged: (keptAs) => tell({ keptAs }),
});
const closing = new AbortController();
let due = Infinity;
let timer: NodeJS.Timeout | undefined;

function commitWithin(ms: number): void {
  if (performance.now() + ms >= due) return;
  due = performance.now() + ms;
  clearTimeout(timer);
  timer = setTimeout(commit, ms);
}

function commit(): void {
  clearTimeout(timer);
  due = Infinity;
  if (!keeper.commit()) commitWithin(COMMIT_MS.samples);
}

function store(entries: readonly Entry[]): void {
  keeper.add(entries);
  const areSamples = entries.every((entry) => 'sample' in entry || 'pulse' in entry);
  if (entries.length > 0) commitWithin(areSamples ? COMMIT_MS.samples : COMMIT_MS.records);
  // Messages that queue up would keep the timer waiting.
  if (performance.now() >= due) commit();
}

const reading: Reading = (work) => {
  const read = keeper.read(work);
  if (read.cause !== undefined) throw new Error(read.cause);
  return read.result;
};

async function exported(request: ExportRequest): Promise<Answer<unknown>> {
  if (exportFolder === undefined) return { cause: 'the station file names no export folder' };
  return exportFile(exportFolder, request, csvPieces(reading, request, exportSemicolons), closing.signal);
}

port.on('message', ({ entries, id, question, isLast }: ToWorker) => {
  store(entries);
  if (isLast) {
    closing.abort();
    clearTimeout(timer);
    keeper.close();
    port.close();
  } else if (question && 'export' in question)
    void exported(question.export).then((given) => tell({ id: id!, answer: given }));
  else if (question) {
    tell({ id: id!, answer: keeper.read((database) => answer(database, question)) });
    if ('backlog' in question) commitWithin(COMMIT_MS.samples);
  }
});
