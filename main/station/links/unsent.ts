import type { Banner } from '../banner';

/** How long the banner speaks of a command that failed. */
const SHOWN_MS = 30_000;

/** Tells the operator of commands that did not reach their devices. */
export class UnsentNotices {
  private readonly shown = new Map<string, { readonly cause: string; readonly timer: NodeJS.Timeout }>();

  constructor(private readonly banner: Banner) {}

  /** Gives whether this is news. */
  show(link: string, cause: string): boolean {
    const before = this.shown.get(link);
    if (before?.cause === cause) {
      before.timer.refresh();
      return false;
    }
    clearTimeout(before?.timer);
    const topic = `unsent ${link}`;
    const timer = setTimeout(() => {
      this.shown.delete(link);
      this.banner.set(topic, []);
    }, SHOWN_MS).unref();
    this.shown.set(link, { cause, timer });
    this.banner.set(topic, [`A command to ${link} did not get through: ${cause}`]);
    return true;
  }
}
