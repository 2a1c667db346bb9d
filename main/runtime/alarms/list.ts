/** The list of alarms, on a page or on the sheet that the banner opens. */
import { asInstanceOf } from '../../common/kinds';
import type { Priority } from '../../language/alarms';
import { type Answer, Choice } from '../../scene/widgets/choice';
import type { ListRow, ListView } from '../../scene/widgets/list-rows';
import { type Tool, ToolList } from '../../scene/widgets/toolbox';
import type { WidgetEvent } from '../../scene/widgets/view';
import { WORDS } from '../../scene/widgets/words';
import type { Alarm, AlarmHappening } from '../../tags/alarm';
import { PagedRows } from '../history/paged-rows';
import type { AlarmEvent } from '../history/store';
import type { Machine } from '../machine';
import type { Binder, Binding } from '../pages/binding';
import { Exporter } from '../pages/exporter';
import { TIME_COLUMN, timeCell } from '../pages/journal-list';
import { byUrgency, isUnacknowledged, LOOKS, unreadLabels } from './notices';

const VIEWS = { Active: WORDS.active, Shelved: WORDS.shelved, Past: WORDS.past };
const SHELVES = { '10 min': 600_000, '1 h': 3_600_000, '8 h': 8 * 3_600_000 };
const STATES = { active: WORDS.unacknowledged, acknowledged: WORDS.acknowledged, returned: WORDS.returned };
/** The question about an alarm lapses as any other does. */
const QUESTION_MS = 30_000;

export class AlarmList implements Binding {
  private view: keyof typeof VIEWS = 'Active';
  private readonly exporter: Exporter;
  private readonly past: PagedRows<AlarmEvent>;
  private shown = '';
  private eventCount = -1;
  private question?: { readonly alarm: Alarm; readonly state: string; readonly until: number };

  constructor(
    private readonly widget: ToolList,
    private readonly machine: Machine,
    private readonly label = '',
    /** With this, the list has a key to close it. */
    private readonly close?: () => void,
  ) {
    this.exporter = new Exporter(widget, machine);
    this.past = new PagedRows(
      (request, done) => machine.history.store.alarmEvents(request, done),
      () => this.view === 'Past' && !widget.deleted && this.showRows(),
    );
  }

  present(): void {
    this.shown = '';
    this.showTools();
    this.widget.show({ label: this.say(this.label) });
  }

  /** For the banner, which speaks of the active alarms. */
  showActive(): void {
    this.view = 'Active';
  }

  attend(): number {
    const { alarms, frame, host } = this.machine;
    const shown = `${alarms.version} ${this.view} ${frame.troubles.join()}`;
    if (shown !== this.shown) {
      this.shown = shown;
      this.showTools();
      this.showRows();
    }
    if (this.view === 'Past' && this.eventCount !== alarms.eventCount) {
      this.eventCount = alarms.eventCount;
      this.past.refresh();
    }
    const { question } = this;
    if (question && (host.clock.now() >= question.until || question.alarm.state !== question.state)) {
      this.widget.body.dismiss();
      this.question = undefined;
    }
    return Math.min(this.exporter.attend(), this.question?.until ?? Infinity);
  }

  act(event: WidgetEvent): void {
    const { alarms } = this.machine;
    if (event.kind === 'chosen') this.ask(alarms.current.get(this.widget.body.keyAt(event.row) ?? ''));
    if (event.kind !== 'tool') return;
    if (event.name === 'Acknowledge all') alarms.acknowledge(undefined, true);
    else if (event.name === 'Silence') alarms.silence();
    else if (event.name === 'Export') this.exporter.start({ kind: 'alarms' });
    else if (event.name === 'Close') this.close!();
    else {
      this.view = event.name as keyof typeof VIEWS;
      this.widget.body.rewind();
    }
  }

  private say(text: string, ...values: string[]): string {
    return this.machine.scene.language.say(text, ...values);
  }

  private alarmsIn(view: string): Alarm[] {
    const all = [...this.machine.alarms.current.values()];
    return all.filter(({ state }) => view === (state === 'shelved' ? 'Shelved' : state === 'normal' ? '' : 'Active'));
  }

  private showTools(): void {
    const { alarms } = this.machine;
    const isQuiet = !this.alarmsIn('Active').some(isUnacknowledged);
    const views = Object.entries(VIEWS).map(([name, word]): Tool => {
      const count = this.alarmsIn(name).length;
      return { name, caption: this.say(word) + (count > 0 ? ` ${count}` : ''), isChosen: name === this.view };
    });
    const working: Tool[] = [
      { name: 'Silence', caption: this.say(WORDS.silence), isGreyed: isQuiet || alarms.isSilenced, isAtEnd: true },
      { name: 'Acknowledge all', caption: this.say(WORDS.acknowledgeAll), isGreyed: isQuiet, isAtEnd: true },
    ];
    this.widget.showTools([
      ...views,
      ...(this.view === 'Active' ? working : this.view === 'Past' ? [this.exporter.tool] : []),
      ...(this.close ? [{ name: 'Close', glyph: 'close', isAtEnd: true } as const] : []),
    ]);
  }

  private showRows(): void {
    const { view, past } = this;
    const cause = view === 'Past' ? past.cause : undefined;
    const at = (index: number): ListRow | undefined => {
      const event = past.at(index);
      return event && this.pastRow(event);
    };
    this.widget.body.showList({
      columns: [TIME_COLUMN, {}],
      rows: view === 'Past' ? { length: cause ? 0 : past.length, at } : this.presentRows(),
      selects: view !== 'Past',
      whenEmpty: cause ? this.say(WORDS.noHistory, cause) : this.say(view === 'Past' ? WORDS.noRows : WORDS.noAlarms),
    });
  }

  /** What is blind or in trouble comes after the alarms that await acknowledging. */
  private presentRows(): ListView['rows'] {
    const { machine, view } = this;
    const alarms = byUrgency(this.alarmsIn(view), machine);
    const troubles = [
      ...unreadLabels(machine).map((label) => this.say(WORDS.noReading, label)),
      ...machine.frame.troubles,
    ];
    const rows = [
      ...alarms.filter(isUnacknowledged),
      ...(view === 'Active' ? troubles : []),
      ...alarms.filter((alarm) => !isUnacknowledged(alarm)),
    ];
    const at = (index: number): ListRow | undefined => {
      const row = rows[index];
      return typeof row === 'string' ? { cells: ['', row], tone: 'warning', key: row } : row && this.alarmRow(row);
    };
    return { length: rows.length, at };
  }

  private alarmRow(alarm: Alarm): ListRow {
    const { name, message, priority } = alarm.definition;
    const { raisedAt } = this.machine.alarms.storage.timesOf(alarm);
    const { tone, sign } = LOOKS[priority];
    const isActive = alarm.state === 'active';
    const text = { text: this.say(message), detail: this.detailOf(alarm), isBold: isUnacknowledged(alarm) };
    return {
      key: name,
      tone: isActive ? tone : undefined,
      cells: [
        raisedAt === undefined ? '' : timeCell(raisedAt, this.machine, true),
        alarm.isRaised ? { ...text, tone, sign } : { ...text, sign: 'up' },
      ],
    };
  }

  private detailOf(alarm: Alarm): string {
    const { state, definition } = alarm;
    const { shelvedUntil = 0 } = this.machine.alarms.storage.timesOf(alarm);
    const until = this.machine.scene.language.time(shelvedUntil, false);
    const said =
      state === 'shelved' ? this.say(WORDS.shelvedUntil, until) : this.say(STATES[state as keyof typeof STATES]);
    return `${said} · ${this.say(WORDS[definition.priority])}`;
  }

  private pastRow({ time, event, user, message, priority }: AlarmEvent): ListRow {
    const look =
      event === 'raised'
        ? LOOKS[priority as Priority]
        : { sign: event === 'cleared' ? ('up' as const) : ('user' as const) };
    const detail = [this.say(WORDS[event as AlarmHappening]), user].filter(Boolean).join(' · ');
    return { cells: [timeCell(time, this.machine), { text: this.say(message), detail, ...look }] };
  }

  private ask(alarm: Alarm | undefined): void {
    const { alarms, program, session, login, host } = this.machine;
    if (!alarm || alarm.state === 'normal') return;
    const { name, message } = alarm.definition;
    const loggedIn = (act: () => void) => (): void =>
      program.roles.length > 0 && session.user === '' ? login.offer() : act();
    const answers = Object.entries(SHELVES).map(([time, milliseconds]): Answer => ({
      name: `Shelve ${time}`,
      caption: this.say(WORDS.shelveFor, time),
      act: loggedIn(() => alarms.shelve(name, milliseconds)),
    }));
    if (alarm.state === 'shelved')
      answers.push({
        name: 'Unshelve',
        caption: this.say(WORDS.unshelve),
        tone: 'accent',
        act: () => alarms.unshelve(name),
      });
    else if (isUnacknowledged(alarm))
      answers.push({
        name: 'Acknowledge',
        caption: this.say(WORDS.acknowledge),
        tone: 'accent',
        act: () => alarms.acknowledge(name, true),
      });
    this.question = { alarm, state: alarm.state, until: host.clock.now() + QUESTION_MS };
    new Choice(this.widget.body, this.say(message), this.detailOf(alarm), answers).open();
  }
}

export const alarmListBinder: Binder<'alarm list'> = {
  shape: 'tool list',
  bind({ label }, widget, machine) {
    const list = new AlarmList(asInstanceOf(ToolList, widget), machine, label);
    machine.pages.alarmViews.add(widget, list);
    return list;
  },
};
