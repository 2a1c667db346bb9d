/** F12 in a window: the active blocks, and beside them stimuli, variables or traffic. */
import { Explainer } from '../../runtime/explain/explainer';
import type { OperatorAction } from '../../runtime/input/double-taps';
import type { Input, Rect, Screen, Shape } from '../../scene/contract';
import type { Station } from '../../station/station';
import { BAR_HEIGHT, Drawer, INSET, PITCH } from '../screens/drawer';
import type { Rows } from '../screens/list-page';
import type { Overlay } from '../screens/overlay';
import { type Button, LOOK, type SheetPen, sans } from '../screens/pen';
import { RecentHappenings } from './recent-happenings';
import { blockLines, stimulusRows, trafficRows, variableRows } from './rows';

const WIDTH = 420;
const REFRESH_MS = 250;
const MOST_BLOCKS = 5;
const TABS = { Stimuli: 'Nothing has happened.', Variables: 'There are none.', Traffic: 'There has been none.' };

export class Inspector extends Drawer {
  /** The explainer listens from the start, so that the inspector can be opened after something has gone wrong. */
  readonly explainer: Explainer;
  private readonly recent = new RecentHappenings();
  private tab: keyof typeof TABS = 'Stimuli';
  private isOnLeft = false;
  private rows: Rows = [];
  /** Runs while the inspector is open. */
  private timer?: NodeJS.Timeout;

  constructor(
    overlay: Overlay,
    private readonly station: () => Station | undefined,
  ) {
    super(overlay);
    this.explainer = new Explainer((happening) => this.recent.add(happening));
  }

  override draw(screen: Screen): readonly Shape[] {
    return this.timer ? super.draw(screen) : [];
  }

  override takes(input: Input): boolean {
    if (input.kind !== 'key' || input.key !== 'F12') return this.timer !== undefined && super.takes(input);
    if (input.phase === 'down') this.toggle();
    return true;
  }

  override buttonFor(action: OperatorAction): string | undefined {
    return this.timer && super.buttonFor(action);
  }

  protected paint(pen: SheetPen): Rect {
    const area = { x: this.isOnLeft ? 0 : pen.width - WIDTH, y: 0, width: WIDTH, height: pen.height };
    const across = (y: number, height: number): Rect => ({ x: area.x + INSET, y, width: WIDTH - 2 * INSET, height });
    pen.box(area, { fill: LOOK.surface });
    pen.box({ ...area, x: this.isOnLeft ? WIDTH - 2 : area.x, width: 2 }, { fill: LOOK.accent });
    this.bar(pen, this.buttons(), across(INSET, BAR_HEIGHT));
    const { state } = this.explainer;
    const all = state ? blockLines(state) : [];
    const blocks =
      all.length > MOST_BLOCKS ? [...all.slice(0, MOST_BLOCKS - 1), `${all.length - MOST_BLOCKS + 1} more`] : all;
    const top = BAR_HEIGHT + 2 * INSET;
    blocks.forEach((line, index) => {
      const [label, font] = index === 0 ? ['In', sans(15, true)] : ['within', sans(15)];
      pen.text(`${label} ${line}`, across(top + index * PITCH, PITCH), font, index === 0 ? LOOK.good : LOOK.faint);
    });
    // The list keeps its place while a block comes and goes.
    const rule = top + Math.max(2, blocks.length) * PITCH + INSET / 2;
    pen.box(across(rule, 1), { fill: LOOK.raised });
    // A list that is being read further down holds still, but values stay live.
    if (this.scrolled <= 0 || this.tab === 'Variables') this.rows = this.currentRows();
    const rows = this.rows.length > 0 ? this.rows : [[{ text: TABS[this.tab], font: sans(15), colour: LOOK.faint }]];
    this.list(pen, rows, across(rule + INSET / 2, pen.height - rule - INSET));
    return area;
  }

  private buttons(): Button[] {
    const tabs = (Object.keys(TABS) as (keyof typeof TABS)[]).map((label): Button => ({
      label,
      look: label === this.tab ? 'main' : 'plain',
      act: () => {
        this.tab = label;
        this.scrolled = 0;
      },
    }));
    return [
      ...tabs,
      { label: 'Move', act: () => (this.isOnLeft = !this.isOnLeft) },
      { label: 'Close', act: () => this.toggle() },
    ];
  }

  private currentRows(): Rows {
    const { explainer, tab } = this;
    if (tab === 'Traffic') return trafficRows(this.station()?.logbook.traffic.recent() ?? []);
    if (tab === 'Variables') return explainer.state ? variableRows(explainer.state) : [];
    explainer.catchUp();
    return stimulusRows(this.recent.entries);
  }

  private toggle(): void {
    clearInterval(this.timer);
    this.timer = this.timer ? undefined : setInterval(() => this.overlay.redraw(), REFRESH_MS).unref();
  }
}
