/** Keeps retained values on disk. Writes happen in the background, as a slow card must not hold up the panel. */
import { constants } from 'node:fs';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { asFileFailure } from '../../project/files/disk';
import { stateLayout } from '../../project/state-layout';
import type { Notice, RetainedStore } from '../../runtime/host';
import { ignore } from '../../system/waiting';
import { lockStateFolder } from '../lock';
import type { WriteStatusListener } from '../sink';
import { encodeChange, encodeWhole } from './retained-format';
import { copiesIn, loadRetained } from './retained-loading';
import { RetainedValues } from './retained-values';

/** From the start of one write to that of the next. The rest of a second is for the write itself. */
const WRITE_GAP_MS = 750;
/** Both copies are written whole at most this often, and the backup is never further behind. */
const WHOLE_GAP_MS = 600_000;
/** Both copies are written sooner if the added lines outgrow both this size and the whole. */
const MOST_ADDED = 1 << 20;

type ValuesAsJson = { readonly current: Map<string, string>; readonly setAside: string };

export interface RetainedEvents {
  warn(message: string): void;
  readonly trouble: WriteStatusListener;
}

async function writeThrough(path: string, flags: string | number, text?: string): Promise<void> {
  const file = await open(path, flags);
  try {
    if (text !== undefined) await file.writeFile(text);
    await file.sync();
  } finally {
    await file.close();
  }
}

async function replace(path: string, text: string): Promise<void> {
  const draft = `${path}.part`;
  try {
    await writeThrough(draft, 'w', text);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(ignore);
    throw error;
  }
  // Syncing the folder makes the new name last. Windows cannot open a folder.
  await writeThrough(dirname(path), 'r').catch(ignore);
}

const texts = new WeakMap<object, string>();

/** A large array that has not changed is not written out again just to be compared. */
function jsonOf(value: object): string {
  if (!texts.has(value)) texts.set(value, JSON.stringify(value));
  return texts.get(value)!;
}

export class RetainedFile {
  readonly values: RetainedValues;
  private readonly folder: string;
  /** The values as they are on disk, in JSON. */
  private stored: ValuesAsJson;
  private needsWhole: boolean;
  private sizes = { whole: 0, added: 0 };
  private wroteAt = -Infinity;
  private wroteWholeAt = -Infinity;
  private isFailing = false;
  private isClosed = false;
  private queue = Promise.resolve();
  private writeTimer?: NodeJS.Timeout;
  private wholeTimer?: NodeJS.Timeout;

  /** Throws `Failure` if a newer version wrote the file. */
  constructor(
    state: string,
    private readonly events: RetainedEvents,
  ) {
    const warn = (message: string): void => events.warn(message);
    this.folder = stateLayout(state).retained;
    this.values = new RetainedValues(warn, () => this.schedule());
    const { contents, needsRepair } = loadRetained(this.folder, warn);
    for (const [name, value] of Object.entries(contents?.values ?? {})) this.values.current.set(name, value);
    this.values.setAside.push(...(contents?.setAside ?? []));
    this.stored = this.asJson();
    this.needsWhole = needsRepair;
    if (needsRepair) this.schedule();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.writeTimer);
    clearTimeout(this.wholeTimer);
    await (this.queue = this.queue.then(() => this.write(true)));
  }

  private asJson(): ValuesAsJson {
    const { current, setAside } = this.values;
    const entries = [...current].map(([name, value]) => [name, jsonOf(value)] as const);
    return { current: new Map(entries), setAside: JSON.stringify(setAside) };
  }

  private schedule(): void {
    if (this.writeTimer || this.isClosed) return;
    const begin = (): Promise<void> => {
      this.writeTimer = undefined;
      return this.write(false);
    };
    const delay = Math.max(0, this.wroteAt + WRITE_GAP_MS - performance.now());
    // Closing writes whatever is left, so the timer need not keep an idle process alive.
    this.writeTimer = setTimeout(() => {
      this.queue = this.queue.then(begin);
    }, delay).unref();
  }

  private async write(isLast: boolean): Promise<void> {
    const { stored } = this;
    const json = this.asJson();
    const changed = [...this.values.current].filter(([name]) => json.current.get(name) !== stored.current.get(name));
    const { whole, added } = this.sizes;
    const now = performance.now();
    const isWholeDue = isLast || now - this.wroteWholeAt >= WHOLE_GAP_MS || added > Math.max(MOST_ADDED, whole);
    const wantsWhole =
      this.needsWhole || json.setAside !== stored.setAside || (isWholeDue && changed.length + added > 0);
    this.wroteAt = now;
    if (!wantsWhole && changed.length === 0) return;
    try {
      await (wantsWhole ? this.writeWhole() : this.append(encodeChange({ values: Object.fromEntries(changed) })));
      this.stored = json;
      this.needsWhole = false;
      if (this.isFailing) this.events.trouble(undefined);
      this.isFailing = false;
    } catch (error) {
      // Half a line may have been added, or the file removed. A first such failure is mended without a word.
      if (wantsWhole && !this.isFailing) this.events.trouble(asFileFailure(error).message);
      this.isFailing = wantsWhole;
      this.needsWhole = true;
      if (wantsWhole) this.schedule();
      else await this.write(isLast);
    }
  }

  private async writeWhole(): Promise<void> {
    const { current, setAside } = this.values;
    const text = encodeWhole({ values: Object.fromEntries(current), setAside });
    await mkdir(this.folder, { recursive: true });
    for (const path of copiesIn(this.folder)) await replace(path, text);
    this.sizes = { whole: text.length, added: 0 };
    this.wroteWholeAt = performance.now();
    clearTimeout(this.wholeTimer);
    if (!this.isClosed) this.wholeTimer = setTimeout(() => this.schedule(), WHOLE_GAP_MS + WRITE_GAP_MS).unref();
  }

  private async append(line: string): Promise<void> {
    await writeThrough(copiesIn(this.folder)[0], constants.O_WRONLY | constants.O_APPEND, line);
    this.sizes.added += line.length;
  }
}

/** Lends a station's retained values to work that is not a station, such as a replay, and stores what it leaves. */
export async function withRetainedValues<Result>(
  state: string,
  report: (notice: Notice) => void,
  work: (store: RetainedStore) => Result,
): Promise<Result> {
  const unlock = lockStateFolder(state);
  let file: RetainedFile | undefined;
  try {
    file = new RetainedFile(state, {
      warn: (message) => report({ severity: 'warning', message }),
      trouble(cause) {
        if (cause) report({ severity: 'error', message: `cannot store retained values in ${state}: ${cause}` });
      },
    });
    return work(file.values);
  } finally {
    await file?.close();
    unlock();
  }
}
