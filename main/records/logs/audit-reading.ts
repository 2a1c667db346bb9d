/** Reads a trail of any version, and checks its chain. */
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import * as z from 'zod';
import { Failure } from '../../project/failure';
import { asFileFailure, statusOf } from '../../project/files/disk';
import { orUndefined } from '../../system/causes';
import { headOf, isIntact, isJson, type Link, NO_LINK } from './chain';
import { filesOf } from './rotating-file';

const Entry = z.looseObject({
  version: z.int(),
  time: z.iso.datetime(),
  event: z.string(),
  user: z.string().default(''),
  n: z.int().default(0),
  prev: z.string().default(''),
  hash: z.string().default(''),
  opens: z.boolean().default(false),
  torn: z.int().default(0),
});
export type Entry = z.infer<typeof Entry>;

export interface Line {
  /** The file's name and the line's number. */
  readonly place: string;
  readonly text: string;
  readonly entry?: Entry;
  readonly isFirstOfFile: boolean;
  /** Whether rotation may have dropped what came before its file. */
  readonly isOldest: boolean;
}

const entryIn = (text: string): Entry | undefined => orUndefined(() => Entry.parse(JSON.parse(text)));

/** All but the time, the user and the event, as `name=value`. Control characters are escaped. */
export function detailOf(entry: Entry): string {
  const fields = Object.entries(entry).filter(([name]) => !(name in Entry.shape));
  return fields.map(([name, value]) => `${name}=${JSON.stringify(value)}`).join(' ');
}

/** Oldest first. Throws `Failure`. */
export function* linesOf(trail: string): Generator<Line> {
  const files = filesOf(trail).reverse();
  for (const file of files.filter((each) => statusOf(each)?.isFile())) {
    let lines: string[];
    try {
      lines = readFileSync(file, 'utf8').split('\n');
    } catch (thrown) {
      throw new Failure(`cannot read ${file}: ${asFileFailure(thrown).message}`);
    }
    for (const [index, text] of lines.entries()) {
      const place = `${basename(file)}:${index + 1}`;
      if (text) yield { place, text, entry: entryIn(text), isFirstOfFile: index === 0, isOldest: file === files[0] };
    }
  }
}

function tailOf(file: string, bytes: number): string {
  const descriptor = openSync(file, 'r');
  try {
    const tail = Buffer.alloc(bytes);
    const start = Math.max(0, fstatSync(descriptor).size - bytes);
    return tail.toString('utf8', 0, readSync(descriptor, tail, 0, bytes, start));
  } finally {
    closeSync(descriptor);
  }
}

/** Those in about the last so many bytes, newest first. */
export function latestEntries(trail: string, bytes: number): Entry[] {
  let text = '';
  for (const file of filesOf(trail))
    if (text.length < bytes) text = `${orUndefined(() => tailOf(file, bytes - text.length)) ?? ''}\n${text}`;
  return text
    .split('\n')
    .flatMap((line) => entryIn(line) ?? [])
    .reverse();
}

export interface Verdict {
  readonly faults: string[];
  chained: number;
  /** Lines of version 1, which has no chain. */
  unchained: number;
  torn: number;
  last: Link;
}

const missing = (from: number, to: number): string =>
  from === to ? `entry ${from} is missing` : `entries ${from} to ${to} are missing`;

/** What is wrong with an intact line that comes after `last`. */
function breakBefore({ isFirstOfFile, isOldest }: Line, entry: Entry, last: Link): string | undefined {
  if (last === NO_LINK && isOldest && entry.opens && isFirstOfFile) return undefined;
  if (entry.n > last.n + 1) return `${missing(last.n + 1, entry.n - 1)} before this line`;
  if (entry.n <= last.n) return `entry ${entry.n} is repeated or out of order`;
  if (entry.prev !== last.hash) return 'this line does not follow from the one before, so one of them was replaced';
  return entry.opens && !isFirstOfFile ? 'a line was inserted before this one' : undefined;
}

export function verify(trail: string): Verdict {
  // The head is read first, as a running panel may move it on.
  const head = headOf(trail) ?? NO_LINK;
  const verdict: Verdict = { faults: [], chained: 0, unchained: 0, torn: 0, last: NO_LINK };
  const fault = ({ place }: Pick<Line, 'place'>, what: string): void => void verdict.faults.push(`${place}: ${what}`);
  let unfinished: Line[] = [];
  for (const line of linesOf(trail)) {
    const { entry } = line;
    const { last } = verdict;
    if (!isJson(line.text)) unfinished.push(line);
    else if (entry?.version === 1 && entry.n === 0 && last === NO_LINK) {
      verdict.unchained++;
      unfinished = [];
    } else if (!entry || !isIntact(line.text)) {
      fault(line, 'this line was altered or inserted');
      if (entry?.n === last.n + 1) verdict.last = entry;
    } else {
      for (const each of unfinished.slice(entry.torn)) fault(each, 'this line was damaged or inserted');
      verdict.torn += Math.min(entry.torn, unfinished.length);
      unfinished = [];
      const broken = breakBefore(line, entry, last);
      if (broken) fault(line, broken);
      else if (entry.n === head.n && entry.hash !== head.hash) fault(line, 'this line was replaced');
      if (entry.n > last.n) verdict.last = entry;
      verdict.chained++;
    }
  }
  verdict.torn += unfinished.length;
  if (head.n > verdict.last.n) fault({ place: basename(trail) }, `${missing(verdict.last.n + 1, head.n)} at the end`);
  return verdict;
}
