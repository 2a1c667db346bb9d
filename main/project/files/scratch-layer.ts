/** Lets a program change files without touching the real ones. */
import { copyFileSync, mkdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { entriesOf, isInside, requireOrdinaryFile, statusOf } from './disk';

/**
 * A mirror of the file system, filled as it is used. A folder that is entered gets an empty stand-in for each entry,
 * and a file gets its content just before it is changed. So the system itself still decides what each change does.
 */
export class ScratchLayer {
  /** The real entry behind each stand-in. */
  private readonly standIns = new Map<string, string>();
  private readonly mirrors = new Map<string, string>();

  /** Paths inside `scratch` are left as they are. The `roots` are the folders that the program may use. */
  constructor(
    private readonly scratch: string,
    private readonly roots: readonly string[],
  ) {}

  /** Where the content of `path` is now. */
  forReading(path: string): string {
    if (!this.isAllowed(path) && !this.mirrors.has(path)) return path;
    const mirrored = this.reach(path);
    return this.standIns.get(mirrored) ?? mirrored;
  }

  /** Where `path` may be made, written or removed. */
  forChanging(path: string): string {
    const mirrored = this.reach(path);
    const real = this.standIns.get(mirrored);
    if (real === undefined) return mirrored;
    const status = statSync(real);
    requireOrdinaryFile(status);
    copyFileSync(real, mirrored);
    utimesSync(mirrored, status.atime, status.mtime);
    this.standIns.delete(mirrored);
    return mirrored;
  }

  private isAllowed(path: string): boolean {
    return this.roots.some((root) => isInside(root, path));
  }

  private reach(path: string): string {
    if (isInside(this.scratch, path)) return path;
    const isBelowRoot = dirname(path) !== path && this.isAllowed(dirname(path));
    const mirrored = isBelowRoot ? join(this.reach(dirname(path)), basename(path)) : this.mirrorOf(path);
    const real = this.standIns.get(mirrored);
    if (real !== undefined && statusOf(real)?.isDirectory()) this.enter(real, mirrored);
    return mirrored;
  }

  private mirrorOf(top: string): string {
    const known = this.mirrors.get(top);
    if (known !== undefined) return known;
    const mirrored = join(this.scratch, '.layer', String(this.mirrors.size));
    this.mirrors.set(top, mirrored);
    mkdirSync(dirname(mirrored), { recursive: true });
    this.addStandIn(top, mirrored);
    return mirrored;
  }

  private enter(real: string, mirrored: string): void {
    this.standIns.delete(mirrored);
    for (const name of entriesOf(real)) this.addStandIn(join(real, name), join(mirrored, name));
  }

  private addStandIn(real: string, mirrored: string): void {
    const status = statusOf(real);
    if (!status) return;
    if (status.isDirectory()) mkdirSync(mirrored);
    else writeFileSync(mirrored, '');
    this.standIns.set(mirrored, real);
  }
}

/** Where to read `path`, with a layer or without. */
export const currentPath = (path: string, layer?: ScratchLayer): string => layer?.forReading(resolve(path)) ?? path;
