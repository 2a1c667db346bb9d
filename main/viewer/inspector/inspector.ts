/** F12 in a window: the active blocks, and under them stimuli, variables or traffic. */
import { Explainer } from '../../runtime/explain/explainer';
import type { Input } from '../../scene/contract';
import type { Size } from '../../scene/objects/region';
import type { Station } from '../../station/station';
import { Drawer, DRAWER_BREADTH, drawerZoom } from '../overlay/drawer';
import type { Overlay } from '../overlay/overlay';
import type { Contents } from '../overlay/paged-screen';
import { list, note } from '../overlay/parts';
import type { Placement } from '../overlay/placement';
import { RecentHappenings } from './recent-happenings';
import { blockLines, stimulusRows, trafficRows, variableRows } from './rows';

const REFRESH_MS = 250;
const MOST_BLOCKS = 5;
const TIME = { width: 4.1 };

export class Inspector extends Drawer {
  /** The explainer listens from the start, so that the inspector can be opened after something has gone wrong. */
  readonly explainer = new Explainer((happening) => this.recent.add(happening));
  protected readonly edgeColour = 'accent';
  private readonly recent = new RecentHappenings();
  private isMoved = false;
  /** Runs while the inspector is open. */
  private timer?: NodeJS.Timeout;

  constructor(
    overlay: Overlay,
    private readonly station: () => Station | undefined,
  ) {
    super(overlay);
  }

  /** Takes F12. Shift+F12 only opens the inspector, and goes on to give it the keys. */
  toggles(input: Input): boolean {
    if (input.kind !== 'key' || input.key !== 'F12' || this.overlay.isModal) return false;
    if (input.phase === 'down' && !this.timer) {
      this.timer = setInterval(() => this.overlay.redraw(), REFRESH_MS).unref();
      this.overlay.show(this);
    } else if (input.phase === 'down' && !input.shift) this.hide();
    return !input.shift || input.phase !== 'down';
  }

  override hide(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    super.hide();
  }

  protected contents(): Contents {
    const { explainer } = this;
    const stimuli = list({
      columns: [TIME, {}],
      rows: () => {
        explainer.catchUp();
        return stimulusRows(this.recent.entries);
      },
      holdsStill: true,
      whenEmpty: 'Nothing has happened.',
    });
    const variables = list({
      columns: [{ width: 9 }, { isMono: true }],
      rows: () => (explainer.state ? variableRows(explainer.state) : []),
      whenEmpty: 'There are none.',
    });
    const traffic = list({
      columns: [TIME, { isMono: true }],
      rows: () => trafficRows(this.station()?.logbook.traffic.recent() ?? []),
      holdsStill: true,
      whenEmpty: 'There has been none.',
    });
    const pages = Object.entries({ Stimuli: stimuli, Variables: variables, Traffic: traffic });
    return {
      title: 'Inspector',
      actions: [
        { label: 'Move', act: () => this.move() },
        { label: 'Close', act: () => this.hide() },
      ],
      pages: pages.map(([name, rows]) => ({ name, items: [note(() => this.blocksText()), rows] })),
    };
  }

  /** At a side or, on an upright grid, at the bottom or the top. */
  protected override placeOn(grid: Size): Placement {
    const zoom = drawerZoom(grid);
    const [start, length] = grid.height > grid.width ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const breadth = Math.min(DRAWER_BREADTH * zoom, grid[length]);
    const whole = { x: 0, y: 0, width: grid.width, height: grid.height };
    return { area: { ...whole, [start]: this.isMoved ? 0 : grid[length] - breadth, [length]: breadth }, zoom };
  }

  private move(): void {
    this.isMoved = !this.isMoved;
    this.overlay.refit(this);
  }

  private blocksText(): string {
    const { state } = this.explainer;
    const all = state ? blockLines(state) : [];
    const blocks =
      all.length > MOST_BLOCKS ? [...all.slice(0, MOST_BLOCKS - 1), `${all.length - MOST_BLOCKS + 1} more`] : all;
    return blocks.map((line, index) => `${index === 0 ? 'In' : 'within'} ${line}`).join('\n');
  }
}
