/** What the core asks of the place where history is kept. Times are those of the calendar: UTC, in milliseconds. */
import type { Value } from '../../language/values';
import type { Quality } from '../../tags/tag';

/**
 * Besides the qualities there are two marks, which only trends see: `off`, from which on nothing is known of the tag,
 * and `still`, which repeats a good value that has not changed.
 */
export type SampleKind = Quality | 'off' | 'still';

export interface Sample {
  readonly time: number;
  readonly tag: string;
  readonly kind: SampleKind;
  /** Only of `good` and `still`. */
  readonly value?: Value;
}

export interface AlarmEvent {
  readonly time: number;
  readonly alarm: string;
  readonly event: string;
  /** Empty if nobody was logged in, or no operator had a part in it. */
  readonly user: string;
  /** As they were at the time, since a later version of the program may lack the alarm. */
  readonly message: string;
  readonly priority: string;
}

export interface JournalLayout {
  readonly name: string;
  readonly columns: readonly string[];
}

export interface JournalRow {
  readonly time: number;
  readonly user: string;
  /** By column. A tag that was not good has `null`, and a column that the row's program lacked has no member. */
  readonly values: Readonly<Record<string, Value | null>>;
}

/** Both ends are included. One that is absent is open. */
export interface Period {
  readonly from?: number;
  readonly to?: number;
}

export interface ColumnsRequest extends Required<Period> {
  readonly tags: readonly string[];
  /** About the most columns wanted. At least half as many come. */
  readonly count: number;
  /** The present, beyond which no value is taken to hold. */
  readonly now: number;
}

/** What a tag did in one stretch of time, with the value that it brought along. A boolean counts as 0 or 1. */
export interface Column {
  readonly low: number;
  readonly high: number;
  /** The value at the column's end. Absent if the tag was then not good, or the panel off. */
  readonly last?: number;
  /** Whether the tag was not good, or the panel off, for a part of the column. */
  readonly hasGap: boolean;
}

export interface Columns {
  /** Column `n` starts at `from + n * width`. Both are round, so that columns stay the same as a trend moves on. */
  readonly from: number;
  readonly width: number;
  /** For each tag asked for. A column in which the tag was never good is `undefined`. */
  readonly series: readonly (readonly (Column | undefined)[])[];
}

/** Rows are counted from the one stored last. */
export interface PageRequest {
  readonly skip: number;
  readonly limit: number;
}

export interface Page<Row> {
  readonly total: number;
  readonly rows: readonly Row[];
}

export type ExportSubject =
  /** Without `tags`, all of them. */
  | { readonly kind: 'samples'; readonly tags?: readonly string[] }
  | { readonly kind: 'alarms' }
  | { readonly kind: 'journal'; readonly journal: string };

export type ExportRequest = ExportSubject & Period;

export interface Exported {
  /** The file's name, without its folder. */
  readonly file: string;
  readonly rows: number;
}

/** The result, or the cause, in words for an operator, why there is none. */
export type Answer<Result> = { readonly result: Result; readonly cause?: never } | { readonly cause: string };

/** Called once: at once in a replay, and later in a station. It may change the screen, but not what the program does. */
export type Done<Result> = (answer: Answer<Result>) => void;

/** Storing never fails for the caller: the host holds on to what it cannot write, and says so in the banner. */
export interface History {
  declareJournal(layout: JournalLayout): void;
  storeSample(sample: Sample): void;
  storeAlarmEvent(event: AlarmEvent): void;
  storeRow(journal: string, row: JournalRow): void;
  /** The panel still runs at `time`, and has run for `elapsed` milliseconds since it last said so. */
  pulse(time: number, elapsed: number): void;
  /** Each answer includes all that was stored before the question. */
  columns(request: ColumnsRequest, done: Done<Columns>): void;
  alarmEvents(request: PageRequest, done: Done<Page<AlarmEvent>>): void;
  journalRows(journal: string, request: PageRequest, done: Done<Page<JournalRow>>): void;
  /** Writes CSV to the station's export folder. */
  export(request: ExportRequest, done: Done<Exported>): void;
}
