import type { Rect } from '../../scene/contract';
import { BAR_HEIGHT, Drawer, INSET, PITCH } from './drawer';
import { diagnosticRows } from './error-screen';
import { linesOf } from './list-page';
import type { Overlay } from './overlay';
import { LOOK, type SheetPen, sans } from './pen';

const TITLE = 'Not reloaded. The last good program is still running.';
const BUTTON_WIDTH = 80;
/** The share of the screen's height that the drawer may take. */
const GREATEST_SHARE = 0.6;

/** The errors of a broken save, over the last good screen. */
export class ErrorDrawer extends Drawer {
  constructor(
    overlay: Overlay,
    private readonly message: string,
  ) {
    super(overlay);
  }

  protected paint(pen: SheetPen): Rect {
    const width = pen.width - 2 * INSET;
    const rows = diagnosticRows(this.message, width);
    const wanted = rows.flatMap((row) => linesOf(row, width)).length;
    const listHeight = PITCH * Math.min(wanted, Math.floor((GREATEST_SHARE * pen.height - BAR_HEIGHT) / PITCH));
    const height = listHeight + BAR_HEIGHT + 3 * INSET;
    const area = { x: 0, y: pen.height - height, width: pen.width, height };
    const y = area.y + INSET;
    pen.box(area, { fill: LOOK.surface });
    pen.box({ ...area, height: 3 }, { fill: LOOK.danger });
    pen.text(TITLE, { x: INSET, y, width: width - BUTTON_WIDTH, height: BAR_HEIGHT }, sans(18, true), LOOK.text);
    const hide = { label: 'Hide', act: () => this.overlay.hide(this) };
    this.bar(pen, [hide], { x: INSET + width - BUTTON_WIDTH, y, width: BUTTON_WIDTH });
    this.list(pen, rows, { x: INSET, y: y + BAR_HEIGHT + INSET, width, height: listHeight });
    return area;
  }
}
