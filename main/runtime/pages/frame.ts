/** What the frame around the pages shows. It outlasts `change to program`. */
import type { FrameView, LinkView } from '../../scene/pages/description';
import type { Pages } from '../../scene/pages/pages';
import type { Notice, Tone } from '../../scene/widgets/view';
import { localTime } from '../libraries/dates';
import type { Machine } from '../machine';

const MINUTE = 60_000;
const URGENCY: readonly Tone[] = ['danger', 'warning', 'accent', 'plain', 'muted'];

interface Topic {
  readonly notices: readonly Notice[];
  readonly touched?: () => void;
}

export class PageFrame {
  /** Takes a touch on the user's name. */
  userTouched?: () => void;
  private user?: FrameView['user'];
  private readonly topics = new Map<string, Topic>();
  private readonly lost = new Set<string>();
  private status: readonly string[] = [];
  /** The pages that show all of the above, and their links, as of the latest `attend`. */
  private shown?: { readonly pages: Pages; readonly links: string };
  private nextMinute = 0;

  constructor(private readonly machine: Machine) {}

  /** Replaces a topic's messages in the banner. Without `touched`, a touch on the banner lists them all. */
  showBanner(topic: string, notices: readonly Notice[], touched?: () => void): void {
    this.topics.set(topic, { notices, touched });
    this.outdate();
  }

  /** The station's own troubles. */
  showStatus(status: readonly string[]): void {
    this.status = status;
    this.outdate();
  }

  showUser(user: FrameView['user']): void {
    this.user = user;
    this.outdate();
  }

  /** Makes the next `attend` show everything again. */
  outdate(): void {
    this.shown = undefined;
  }

  linkChanged(application: string, isConnected: boolean): void {
    if (isConnected) this.lost.delete(application);
    else this.lost.add(application);
  }

  bannerTouched(): void {
    this.banner()[0]?.touched?.();
  }

  /** Gives when the clock must change. */
  attend(pages: Pages): number {
    const { host, program, scene, pages: live } = this.machine;
    const now = host.clock.now();
    const links = program.applications.map((name) => ({ name, state: this.stateOf(name) }));
    const states = links.map(({ state }) => state).join();
    if (this.shown?.pages === pages && this.shown.links === states && now < this.nextMinute) return this.nextMinute;
    this.shown = { pages, links: states };
    const local = localTime(host.clock);
    const [date, time] = local.toISOString().split('T') as [string, string];
    this.nextMinute = now + MINUTE - (local.getUTCSeconds() * 1000 + local.getUTCMilliseconds());
    const banner = this.banner();
    pages.showFrame({
      title: live.say(scene.title),
      links,
      user: this.user,
      clock: { time: time.slice(0, 5), date },
      banner: banner.map(({ text, tone }) => ({ text, tone })),
      bannerActs: banner[0]?.touched !== undefined,
    });
    return this.nextMinute;
  }

  /** A link that the program has not started, or has stopped, is no trouble. */
  private stateOf(name: string): LinkView['state'] {
    if (this.status.some((line) => line.startsWith(`${name} is not connected`))) return 'down';
    return this.machine.host.links.isConnected(name) ? 'up' : this.lost.has(name) ? 'down' : 'opening';
  }

  /** The most urgent first. */
  private banner(): (Notice & Pick<Topic, 'touched'>)[] {
    const { pages } = this.machine;
    return [
      ...[...this.topics.values()].flatMap(({ notices, touched }) => notices.map((each) => ({ ...each, touched }))),
      ...this.status.map((line) => ({ text: pages.say(line), tone: 'warning' as const })),
    ].sort((a, b) => URGENCY.indexOf(a.tone) - URGENCY.indexOf(b.tone));
  }
}
