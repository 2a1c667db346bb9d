/** The core's `History` over a file, whichever thread has it open. */
import type * as store from '../../runtime/history/store';
import { nextBatch } from './backlog';
import type { Database } from './database';
import { readEvents, readRows } from './records';
import { readColumns } from './summaries';
import type { Entry } from './writer';

export type Query =
  | { readonly columns: store.ColumnsRequest }
  | { readonly backlog: 'afresh' | 'next' }
  | { readonly events: store.PageRequest }
  | { readonly journal: string; readonly rows: store.PageRequest };

export type Question = Query | { readonly export: store.ExportRequest };

export function answer(database: Database, query: Query): unknown {
  if ('backlog' in query) return nextBatch(database, query.backlog);
  if ('columns' in query) return readColumns(database, query.columns);
  return 'events' in query ? readEvents(database, query.events) : readRows(database, query.journal, query.rows);
}

export abstract class StoredHistory implements store.History {
  protected abstract store(entry: Entry): void;
  protected abstract ask<Result>(question: Question, done: store.Done<Result>): void;

  declareJournal(layout: store.JournalLayout): void {
    this.store({ layout });
  }

  storeSample(sample: store.Sample): void {
    this.store({ sample });
  }

  storeAlarmEvent(event: store.AlarmEvent): void {
    this.store({ event });
  }

  storeRow(journal: string, row: store.JournalRow): void {
    this.store({ journal, row });
  }

  pulse(time: number, elapsed: number): void {
    this.store({ pulse: time, elapsed });
  }

  columns(request: store.ColumnsRequest, done: store.Done<store.Columns>): void {
    this.ask({ columns: request }, done);
  }

  alarmEvents(request: store.PageRequest, done: store.Done<store.Page<store.AlarmEvent>>): void {
    this.ask({ events: request }, done);
  }

  journalRows(journal: string, request: store.PageRequest, done: store.Done<store.Page<store.JournalRow>>): void {
    this.ask({ journal, rows: request }, done);
  }

  export(request: store.ExportRequest, done: store.Done<store.Exported>): void {
    this.ask({ export: request }, done);
  }
}
