/** The links' recent traffic as raw bytes, kept in memory only. */
import iconv from 'iconv-lite';
import { quote } from '../../language/escapes';

export type Direction = 'received' | 'sent';

export type TrafficMask = (link: string, text: string, direction: Direction) => string;

export interface Transfer {
  readonly time: Date;
  readonly link: string;
  readonly direction: Direction;
  /** In quotes, with escapes for all but printable ASCII, and with passwords masked. */
  readonly text: string;
  readonly bytes: Buffer;
}

export interface TrafficChunk {
  readonly link: string;
  readonly direction: Direction;
  readonly encoding: string;
  readonly bytes: Buffer;
}

interface Entry extends TrafficChunk {
  bytes: Buffer;
  readonly time: number;
  readonly order: number;
}

/** Entries kept for each link, so that a busy one does not push out a quiet one. */
const KEPT = 200;
const LONGEST_LINE = 4096;
/** Bytes that follow one another this closely, with no line's end between, belong together. */
const PAUSE_MS = 100;

/** In quotes, with escapes for all but printable ASCII. */
export function showBytes(bytes: Buffer): string {
  return quote(bytes.toString('latin1')).replace(
    /[^ -~]/g,
    (byte) => `\\x${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export class Traffic {
  /** Hears each line, or other run of bytes, once it is complete. */
  onComplete?: (chunk: TrafficChunk) => void;
  private readonly entries = new Map<string, Entry[]>();
  private readonly unfinished = new Map<string, { readonly entry: Entry; readonly timer: NodeJS.Timeout }>();
  private readonly totals = new Map<string, Record<Direction, number>>();
  private count = 0;

  constructor(private readonly mask: TrafficMask) {}

  /** Pieces are joined, as a password can be found only in one piece. */
  add(chunk: TrafficChunk): void {
    const { link, direction, bytes } = chunk;
    const totals = this.totals.get(link) ?? { received: 0, sent: 0 };
    this.totals.set(link, totals);
    totals[direction] += bytes.length;
    const key = `${direction} ${link}`;
    const held = this.unfinished.get(key);
    const entry = held?.entry ?? { ...chunk, bytes: Buffer.alloc(0), time: Date.now(), order: this.count++ };
    entry.bytes = Buffer.concat([entry.bytes, bytes]);
    const isComplete = bytes.at(-1) === 0x0a || entry.bytes.length >= LONGEST_LINE;
    if (isComplete) this.complete(key, entry);
    else if (held) held.timer.refresh();
    else this.unfinished.set(key, { entry, timer: setTimeout(() => this.complete(key, entry), PAUSE_MS).unref() });
  }

  /** Oldest first. */
  recent(most = KEPT, link?: string): Transfer[] {
    const entries = link === undefined ? [...this.entries.values()].flat() : [...(this.entries.get(link) ?? [])];
    return entries
      .sort((a, b) => a.order - b.order)
      .slice(-most)
      .map((entry) => ({
        time: new Date(entry.time),
        link: entry.link,
        direction: entry.direction,
        text: showBytes(entry.bytes),
        bytes: entry.bytes,
      }));
  }

  /** In bytes. */
  totalsOf(link: string): Readonly<Record<Direction, number>> {
    return this.totals.get(link) ?? { received: 0, sent: 0 };
  }

  show(chunk: TrafficChunk): string {
    return showBytes(this.masked(chunk));
  }

  close(): void {
    for (const [key, { entry }] of this.unfinished) this.complete(key, entry);
  }

  private masked({ link, direction, bytes, encoding }: TrafficChunk): Buffer {
    const text = iconv.decode(bytes, encoding);
    const masked = this.mask(link, text, direction);
    return masked === text ? bytes : iconv.encode(masked, encoding);
  }

  private complete(key: string, entry: Entry): void {
    clearTimeout(this.unfinished.get(key)?.timer);
    this.unfinished.delete(key);
    entry.bytes = this.masked(entry);
    this.onComplete?.(entry);
    if (entry.bytes.length > LONGEST_LINE) entry.bytes = Buffer.from(entry.bytes.subarray(0, LONGEST_LINE));
    const entries = this.entries.get(entry.link) ?? [];
    this.entries.set(entry.link, entries);
    if (entries.push(entry) > KEPT) entries.shift();
  }
}
