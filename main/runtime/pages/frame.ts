/** What the frame around the pages shows, or the strip under a program without any. It outlasts `change to program`. */
import { titleOf } from '../../language/pages';
import type { LinkView } from '../../scene/pages/description';
import type { Pages } from '../../scene/pages/pages';
import type { Strip } from '../../scene/pages/strip';
import type { Notice, Tone } from '../../scene/widgets/view';
import { alarmNotices, isUnacknowledged } from '../alarms/notices';
import { localTime } from '../libraries/dates';
import type { Machine } from '../machine';

const MINUTE = 60_000;
const URGENCY: readonly Tone[] = ['danger', 'warning', 'accent', 'plain', 'muted'];
const TONE = { hertz: 880, milliseconds: 400 };
const TONE_EVERY_MS = 2000;

export class PageFrame {
  private readonly lost = new Set<string>();
  private status: readonly string[] = [];
  /** What was shown at the latest `attend`, and where. */
  private shown?: { readonly frame: Pages | Strip; readonly state: string };
  private nextMinute = 0;
  private isSounding = false;
  private nextTone = 0;

  constructor(private readonly machine: Machine) {}

  /** The station's own troubles. */
  showStatus(status: readonly string[]): void {
    this.status = status;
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

  /** Gives when the clock must change, or the tone sound. */
  attend(frame: Pages | Strip): number {
    const { host, program, scene, alarms, session, settings } = this.machine;
    const { language } = scene;
    const now = host.clock.now();
    const links = program.applications.map((name) => ({ name, state: this.stateOf(name) }));
    const state = `${alarms.version} ${links.map((link) => link.state).join()}`;
    if (this.shown?.frame === frame && this.shown.state === state && now < this.nextMinute) return this.sound(now);
    this.shown = { frame, state };
    const local = localTime(host.clock).getTime();
    this.nextMinute = scene.pages ? now + MINUTE - (((local % MINUTE) + MINUTE) % MINUTE) : Infinity;
    this.isSounding = settings.alarmTone && !alarms.isSilenced && [...alarms.current.values()].some(isUnacknowledged);
    const { codes } = settings.languages;
    frame.showFrame({
      title: language.say(titleOf(scene.title)),
      logo: settings.logo,
      links: links.map((link) => ({ ...link, name: language.say(link.name) })),
      user: program.roles.length > 0 ? { name: session.user } : undefined,
      languages: codes.length > 1 ? codes : undefined,
      clock: { time: language.time(local, false), date: language.date(local) },
      banner: this.banner(),
      bannerActs: program.alarms.length > 0,
    });
    return this.sound(now);
  }

  private sound(now: number): number {
    if (!this.isSounding) return this.nextMinute;
    if (now >= this.nextTone) {
      this.machine.scene.tone = TONE;
      this.nextTone = now + TONE_EVERY_MS;
    }
    return Math.min(this.nextMinute, this.nextTone);
  }

  /** A link that the program has not started, or has stopped, is no trouble. */
  private stateOf(name: string): LinkView['state'] {
    if (this.status.some((line) => line.startsWith(`${name} is not connected`))) return 'down';
    return this.machine.host.links.isConnected(name) ? 'up' : this.lost.has(name) ? 'down' : 'opening';
  }

  /** The station's own troubles, for the banner and the list of alarms. */
  get troubles(): string[] {
    return this.status.map((line) => this.machine.scene.language.sayMessage(line));
  }

  /** The most urgent first. */
  private banner(): Notice[] {
    const { troubles } = this;
    return [
      ...alarmNotices(this.machine, troubles.length === 0 && !this.machine.scene.pages),
      ...troubles.map((text) => ({ text, tone: 'warning' as const })),
    ].sort((a, b) => URGENCY.indexOf(a.tone) - URGENCY.indexOf(b.tone));
  }
}
