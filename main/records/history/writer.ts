/** Puts entries into one open database. */
import type { AlarmEvent, JournalLayout, JournalRow, Sample } from '../../runtime/history/store';
import { beginForwarding } from './backlog';
import { type Database, KINDS } from './database';
import { addRunningTime, type HistoryLimits, purge } from './purging';
import { summarise } from './summaries';

export type Entry =
  /** A run begins. The one before may have been killed, with no word that its tags went off. */
  | { readonly start: true }
  | { readonly fleet: true }
  | { readonly sample: Sample }
  | { readonly event: AlarmEvent }
  | { readonly layout: JournalLayout }
  | { readonly journal: string; readonly row: JournalRow }
  | { readonly pulse: number; readonly elapsed: number };

/** Summarising rewrites a row at each level for each tag, which must be little beside the samples that it covers. */
const UNSUMMARISED = { least: 2000, perTag: 60 };

const identifier = (name: string): string => `"${name.replaceAll('"', '""')}"`;
const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export class Writer {
  private readonly tags = new Map<string, { readonly id: number; isOn: boolean }>();
  private lastId: number;
  private summarised: number;

  constructor(readonly database: Database) {
    for (const [id, name, isOn] of database.all<[number, string, number]>('SELECT id, name, is_on FROM tags'))
      this.tags.set(name, { id, isOn: isOn === 1 });
    this.summarised = database.state('summarised');
    const lasts = ['SELECT max(id) FROM stored_samples', 'SELECT max(stored_samples) FROM ages'];
    this.lastId = Math.max(this.summarised, ...lasts.map((sql) => database.number(sql)));
  }

  write(entry: Entry): void {
    const { database } = this;
    database.begin();
    if ('sample' in entry) this.sample(entry.sample);
    else if ('start' in entry) this.markOff();
    else if ('fleet' in entry) beginForwarding(database);
    else if ('layout' in entry) this.declare(entry.layout);
    else if ('row' in entry) {
      const { time, user, values } = entry.row;
      database.run(
        'INSERT INTO stored_rows VALUES (NULL, ?, ?, ?, ?)',
        entry.journal,
        time,
        user,
        JSON.stringify(values),
      );
    } else if ('event' in entry) {
      const { time, alarm, event, user, message, priority } = entry.event;
      database.run(
        'INSERT INTO stored_events VALUES (NULL, ?, ?, ?, ?, ?, ?)',
        time,
        alarm,
        event,
        user,
        message,
        priority,
      );
    } else {
      database.setState('pulse', entry.pulse);
      addRunningTime(database, entry.elapsed, this.lastId);
    }
  }

  commit(limits: HistoryLimits): void {
    this.database.begin();
    purge(this.database, limits);
    this.database.commit();
  }

  private sample({ time, tag: name, kind, value }: Sample): void {
    const { database, tags } = this;
    const tag = tags.get(name) ?? tags.set(name, { id: tags.size + 1, isOn: kind === 'off' }).get(name)!;
    if (tag.isOn !== (kind !== 'off')) {
      tag.isOn = kind !== 'off';
      database.run('INSERT OR REPLACE INTO tags VALUES (?, ?, ?)', tag.id, name, Number(tag.isOn));
    }
    const stored = typeof value === 'boolean' ? Number(value) : (value ?? null);
    database.run(
      'INSERT INTO stored_samples VALUES (?, ?, ?, ?, ?)',
      ++this.lastId,
      time,
      tag.id,
      KINDS.indexOf(kind),
      stored,
    );
    if (this.lastId - this.summarised < Math.max(UNSUMMARISED.least, UNSUMMARISED.perTag * tags.size)) return;
    summarise(database, (this.summarised = this.lastId));
  }

  private markOff(): void {
    const { database } = this;
    // Samples do not quite come in the order of time, as a reading may have had to wait.
    const latest = database.number('SELECT max(time) FROM stored_samples WHERE id > ?', this.lastId - this.tags.size);
    const time = Math.max(database.state('pulse'), latest);
    for (const [tag, { isOn }] of this.tags) if (isOn) this.sample({ time, tag, kind: 'off' });
  }

  /** Columns that the program has since dropped stay in the view, after its own. */
  private declare({ name, columns }: JournalLayout): void {
    const { database } = this;
    const before = journalColumns(database, name);
    const all = [...new Set([...columns, ...(before ?? [])])];
    if (JSON.stringify(all) === JSON.stringify(before)) return;
    database.run('INSERT OR REPLACE INTO journals VALUES (?, ?)', name, JSON.stringify(all));
    const view = identifier(`journal_${name}`);
    const cells = all.map((column) => `json_extract(cells, ${literal(`$."${column}"`)}) AS ${identifier(column)}`);
    database.exec(`DROP VIEW IF EXISTS ${view};
      CREATE VIEW ${view} AS SELECT time, user, ${cells.join(', ')} FROM stored_rows WHERE journal = ${literal(name)}`);
  }
}

export function journalColumns(database: Database, journal: string): string[] | undefined {
  const [row] = database.all<[string]>('SELECT columns FROM journals WHERE name = ?', journal);
  return row && (JSON.parse(row[0]) as string[]);
}
