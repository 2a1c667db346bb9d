import { version } from '../../../package.json';
import type { LinkState } from '../../station/links/link-states';
import type { Station } from '../../station/station';
import { type RowCell, type Listing, ListPage, type Rows } from '../screens/list-page';
import type { Overlay } from '../screens/overlay';
import { type Button, LOOK, mono, sans } from '../screens/pen';

export interface ServiceActions {
  close(): void;
  restart(): void;
  quit(): void;
}

const LONGEST_TRANSFER = 400;

const STATES: Record<LinkState['state'], Pick<RowCell, 'text' | 'colour'>> = {
  opening: { text: 'Opening', colour: LOOK.caution },
  up: { text: 'Connected', colour: LOOK.good },
  down: { text: 'Down', colour: LOOK.danger },
  closed: { text: 'Closed', colour: LOOK.faint },
};

const clockTime = (time: Date): string => time.toTimeString().slice(0, 8);

function when(time: Date): string {
  const day = time.toLocaleDateString('en-GB', { day: 'numeric', month: 'short' });
  return time.toDateString() === new Date().toDateString() ? clockTime(time) : `${day} ${clockTime(time).slice(0, 5)}`;
}

function linkRows(station: Station): Rows {
  return station.links().flatMap(({ name, place, state, since, failure, drops }) => {
    const { sent, received } = station.logbook.traffic.totalsOf(name);
    const [out, back] = [sent, received].map((bytes) => bytes.toLocaleString('en-GB'));
    const under = (text: string, colour: number): RowCell[] => [
      { text: '', width: 110 },
      { text, colour },
    ];
    return [
      [
        { ...STATES[state], width: 110, font: sans(17, true) },
        { text: place ? `${name}: ${place}` : name, font: sans(17, true) },
      ],
      ...(failure ? [under(failure.withRemedy, LOOK.danger)] : []),
      under(`Since ${when(since)}. ${out!} bytes sent, ${back!} received.`, LOOK.faint),
      ...(drops.bytes > 0 ? [under(`${drops.toString()}.`, LOOK.caution)] : []),
    ];
  });
}

function trafficRows({ logbook }: Station): Rows {
  return logbook.traffic
    .recent()
    .reverse()
    .map(({ time, link, direction, text }) => [
      {
        text: `${clockTime(time)}.${String(time.getMilliseconds()).padStart(3, '0')}`,
        width: 112,
        font: mono(14),
        colour: LOOK.faint,
      },
      { text: `${direction === 'sent' ? 'to' : 'from'} ${link}`, width: 116, font: sans(15), colour: LOOK.faint },
      {
        text: text.length > LONGEST_TRANSFER ? `${text.slice(0, LONGEST_TRANSFER)}…` : text,
        font: mono(15),
        colour: direction === 'sent' ? LOOK.accent : LOOK.text,
      },
    ]);
}

function errorRows({ logbook }: Station): Rows {
  return [...logbook.problems].reverse().map(({ time, severity, text }) => [
    { text: when(time), width: 110, colour: LOOK.faint },
    { text, colour: severity === 'error' ? LOOK.danger : LOOK.caution },
  ]);
}

const TABS = {
  Links: { rowsOf: linkRows, empty: 'This panel has opened no link.' },
  Traffic: { rowsOf: trafficRows, empty: 'Nothing has been sent or received.' },
  Errors: { rowsOf: errorRows, empty: 'There has been no error or warning.' },
};

const QUESTIONS = {
  Restart: 'The links are closed, the program and its settings are read again, and the panel starts anew.',
  Quit: 'The links are closed, and the panel stays away until somebody starts it.',
};

/** Links, traffic and errors, newest first, with the ways to restart and to quit. */
export class ServiceScreen extends ListPage {
  private tab: keyof typeof TABS = 'Links';
  private question?: keyof typeof QUESTIONS;
  private rows: Rows = [];

  constructor(
    overlay: Overlay,
    private readonly name: string,
    /** Absent while the program is refused. */
    private readonly station: Station | undefined,
    private readonly actions: ServiceActions,
  ) {
    super(overlay);
  }

  protected override cancel(): void {
    if (this.question) this.focus = this.question;
    else this.actions.close();
    this.question = undefined;
  }

  protected listing(): Listing {
    const { question, station } = this;
    const note = `${this.name}, on ESL Panel ${version}`;
    if (question) {
      const act = (): void => this.actions[question === 'Quit' ? 'quit' : 'restart']();
      // The answer lies away from the button that asked, so that a double tap confirms nothing.
      const answers: Button[] = [
        { label: 'Cancel', act: () => this.cancel() },
        { label: `${question} now`, look: 'danger', act },
      ];
      return { title: `${question} the panel?`, note, rows: [[{ text: QUESTIONS[question] }]], actions: answers };
    }
    const { rowsOf, empty } = TABS[this.tab];
    // A list that is being read further down holds still.
    if (this.top === 0) this.rows = station ? rowsOf(station) : [];
    const ask = (label: keyof typeof QUESTIONS): Button => ({
      label,
      act: () => {
        this.question = label;
        this.focus = 'Cancel';
      },
    });
    return {
      title: 'Service',
      note,
      tabs: (Object.keys(TABS) as (keyof typeof TABS)[]).map((label) => ({
        label,
        look: label === this.tab ? 'main' : 'plain',
        act: () => {
          this.tab = label;
          this.top = 0;
        },
      })),
      rows:
        this.rows.length > 0 ? this.rows : [[{ text: station ? empty : 'No program is running.', colour: LOOK.faint }]],
      actions: [ask('Restart'), ask('Quit'), { label: 'Close', act: () => this.actions.close() }],
    };
  }
}
