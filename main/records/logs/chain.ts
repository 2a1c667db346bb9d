/** Each line of a trail holds the hash of the one before, across restarts and from file to file. */
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import * as z from 'zod';
import { statusOf } from '../../project/files/disk';
import { orUndefined } from '../../system/causes';
import { filesOf, type Sealer } from './rotating-file';

const Link = z.object({ n: z.int().min(0), hash: z.string() });
export type Link = z.infer<typeof Link>;

export const NO_LINK: Link = { n: 0, hash: '' };
const SEAL = /,"hash":"([\da-f]{32})"\}$/;
/** A line has been synced by then, so after a power cut the head is not ahead of the trail. */
const HEAD_DELAY_MS = 3000;

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 32);
const headPath = (trail: string): string => trail.replace(/\.jsonl$/, '.head.json');
const linkIn = (json: string): Link | undefined => orUndefined(() => Link.parse(JSON.parse(json)));

/** The last line that the trail is known to have had. */
export const headOf = (trail: string): Link | undefined =>
  orUndefined(() => linkIn(readFileSync(headPath(trail), 'utf8')));

export function isIntact(line: string): boolean {
  const seal = SEAL.exec(line);
  return seal !== null && hashOf(line.slice(0, seal.index)) === seal[1];
}

export const isJson = (line: string): boolean => orUndefined(() => JSON.parse(line) as unknown) !== undefined;

export class Chain implements Sealer {
  private last?: Link;
  private next = NO_LINK;
  /** How many unfinished lines end the trail. */
  private torn = 0;
  private timer?: NodeJS.Timeout;

  constructor(private readonly path: string) {}

  seal(line: string, opensFile: boolean): string {
    const { n, hash: prev } = (this.last ??= this.resume());
    const fields = { opens: opensFile || undefined, torn: this.torn || undefined, n: n + 1, prev };
    const text = `${line.slice(0, -1)},${JSON.stringify(fields).slice(1, -1)}`;
    this.next = { n: n + 1, hash: hashOf(text) };
    return `${text},"hash":"${this.next.hash}"}`;
  }

  written(): void {
    this.last = this.next;
    this.torn = 0;
    this.timer ??= this.writeHeadLater(this.last);
  }

  close(): void {
    clearTimeout(this.timer);
    if (this.timer) this.writeHead(this.last!);
    this.timer = undefined;
  }

  /** If the head is ahead, lines were removed. Going on from it keeps their gap in view. */
  private resume(): Link {
    const head = headOf(this.path) ?? NO_LINK;
    let isAtEnd = true;
    for (const file of filesOf(this.path).filter((each) => statusOf(each)?.isFile())) {
      const lines = orUndefined(() => readFileSync(file, 'utf8'))?.split('\n') ?? [];
      for (const line of lines.reverse().filter(Boolean)) {
        isAtEnd &&= !isJson(line);
        if (isAtEnd) this.torn++;
        const link = SEAL.test(line) ? linkIn(line) : undefined;
        if (link) return link.n > head.n ? link : head;
      }
    }
    return head;
  }

  private writeHeadLater(link: Link): NodeJS.Timeout {
    return setTimeout(() => {
      this.writeHead(link);
      this.timer = link === this.last ? undefined : this.writeHeadLater(this.last!);
    }, HEAD_DELAY_MS).unref();
  }

  private writeHead(link: Link): void {
    // A head that lags only proves less.
    orUndefined(() => writeFileSync(headPath(this.path), `${JSON.stringify({ version: 1, ...link })}\n`));
  }
}
