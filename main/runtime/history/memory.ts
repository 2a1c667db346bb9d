/** History that lasts as long as the run: that of a case, a simulator, or a replay without a state folder. */
import { addUnder } from '../../common/lists';
import { gridFor, plotted, Series } from './columns';
import type {
  AlarmEvent,
  Columns,
  ColumnsRequest,
  Done,
  Exported,
  ExportRequest,
  History,
  JournalRow,
  Page,
  PageRequest,
  Sample,
} from './store';

/** Of one tag, one journal or the alarms. Beyond this the older half is forgotten, as a simulator may run for months. */
const MOST_KEPT = 200_000;

function trim(list: unknown[]): void {
  if (list.length > MOST_KEPT) list.splice(0, MOST_KEPT / 2);
}

/** How many of the samples, which are in the order of time, lie before `time`. */
function countBefore(samples: readonly Sample[], time: number): number {
  let [low, high] = [0, samples.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (samples[middle]!.time < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

function pageOf<Row>(rows: readonly Row[], { skip, limit }: PageRequest): Page<Row> {
  const end = Math.max(0, rows.length - skip);
  return { total: rows.length, rows: rows.slice(Math.max(0, end - limit), end).reverse() };
}

export class MemoryHistory implements History {
  /** By tag, in the order of time. */
  readonly samples = new Map<string, Sample[]>();
  readonly events: AlarmEvent[] = [];
  readonly journals = new Map<string, JournalRow[]>();

  declareJournal(): void {
    // Each row names its own columns.
  }

  storeSample(sample: Sample): void {
    const samples = this.samples.get(sample.tag) ?? [];
    this.samples.set(sample.tag, samples);
    samples.splice(countBefore(samples, sample.time + 1), 0, sample);
    trim(samples);
  }

  storeAlarmEvent(event: AlarmEvent): void {
    this.events.push(event);
    trim(this.events);
  }

  storeRow(journal: string, row: JournalRow): void {
    addUnder(this.journals, journal, row);
    trim(this.journals.get(journal)!);
  }

  pulse(): void {
    // Nothing outlasts a kill here, and nothing ages.
  }

  columns(request: ColumnsRequest, done: Done<Columns>): void {
    const grid = gridFor(request);
    const series = request.tags.map((tag) => {
      const samples = this.samples.get(tag) ?? [];
      const folded = new Series(grid);
      const first = Math.max(0, countBefore(samples, grid.from) - 1);
      for (const { time, value } of samples.slice(first, countBefore(samples, grid.end)))
        folded.add(time, plotted(value));
      return folded.columns(request.now);
    });
    done({ result: { from: grid.from, width: grid.width, series } });
  }

  alarmEvents(request: PageRequest, done: Done<Page<AlarmEvent>>): void {
    done({ result: pageOf(this.events, request) });
  }

  journalRows(journal: string, request: PageRequest, done: Done<Page<JournalRow>>): void {
    done({ result: pageOf(this.journals.get(journal) ?? [], request) });
  }

  export(_request: ExportRequest, done: Done<Exported>): void {
    done({ cause: 'this run keeps no history on disk' });
  }
}
