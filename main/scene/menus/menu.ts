import type { KeyInput, Rect, Shape } from '../contract';
import { lineShapes, mnemonicOf, parseCaption } from '../controls/captions';
import { characterOf, CONTROL_FONT, CORNER, type Look } from '../controls/control';
import { Rows, type Scroll } from '../controls/rows';
import { Popup } from '../focus/popup';
import { glyph } from '../frame/glyphs';
import type { Axis, Scroller } from '../frame/scrolling';
import { clamp, grow, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import type { FramedRegion } from '../objects/framed-region';
import type { Stage } from '../objects/object';
import { type Font, measure } from '../text/fonts';
import type { MenuItem } from './items';

export const menuFont = ({ touchScale }: Stage): Font => ({ ...CONTROL_FONT, height: Math.round(15 * touchScale) });

export function nextUsable(items: readonly MenuItem[], from: MenuItem | undefined, step: 1 | -1): MenuItem | undefined {
  const usable = items.filter((item) => item.isUsable || item === from);
  return from && usable.includes(from)
    ? usable.at((usable.indexOf(from) + step) % usable.length)
    : usable.at(step > 0 ? 0 : -1);
}

/** A marked letter wins over a first one. Of several items with the letter, gives the one after `from`. */
export function itemWithMnemonic(
  items: readonly MenuItem[],
  letter: string,
  from: MenuItem | undefined,
): { item: MenuItem; isSole: boolean } | undefined {
  const usable = items.filter((item) => item.isUsable);
  const marked = usable.filter(({ caption }) => mnemonicOf(caption) === letter.toLowerCase());
  const fitting =
    marked.length > 0
      ? marked
      : usable.filter(
          ({ caption }) => !mnemonicOf(caption) && /\P{Cc}/u.exec(caption)?.[0].toLowerCase() === letter.toLowerCase(),
        );
  const item = fitting[(fitting.indexOf(from!) + 1) % fitting.length];
  return item && { item, isSole: fitting.length === 1 };
}

export function choose(item: MenuItem, region: FramedRegion): void {
  region.stage.focus.closePopups();
  if (item.isUsable && item.definition.kind !== 'pulldown') region.stage.events.choose(item, region);
}

/** A caption, and after `\t` or `\a` a second column. */
const columnsOf = ({ caption }: MenuItem): string[] => caption.split(/[\t\p{Cc}]/u, 2);

/** An open pulldown, or a popup menu. */
export class Menu extends Popup {
  readonly kind = 'menu';
  private highlighted?: MenuItem;
  private readonly scroll: Scroll = { top: 0, left: 0 };

  /** The menu opens below `anchor`, or beside with `cascades`. `turn` goes to a neighbour in the action bar. */
  constructor(
    override readonly owner: FramedRegion,
    private readonly pulldown: MenuItem,
    private readonly anchor: Rect,
    private readonly turn?: (step: 1 | -1) => void,
    private readonly cascades = false,
  ) {
    super(owner.stage);
    this.highlighted = nextUsable(pulldown.children, undefined, 1);
  }

  get area(): Rect {
    const { anchor, pitch } = this;
    const screen = this.stage.desktop.senseport();
    const width = Math.min(screen.width, this.widthOf(0) + this.widthOf(1) + pitch * 3);
    const height = Math.max(1, this.pulldown.children.length) * pitch + 4;
    if (!this.cascades) return this.beside(anchor, width, height);
    const x = anchor.x + anchor.width + width <= screen.width ? anchor.x + anchor.width : Math.max(0, anchor.x - width);
    return {
      x,
      y: clamp(anchor.y - 2, 0, Math.max(0, screen.height - height)),
      width,
      height: Math.min(height, screen.height),
    };
  }

  private get pitch(): number {
    return Math.round(menuFont(this.stage).height * 2.3);
  }

  private get rows(): Rows {
    const { pitch, scroll } = this;
    return new Rows({
      area: grow(this.area, -2),
      count: this.pulldown.children.length,
      pitch,
      scroll,
      scrolled: () => this.repaint(),
    });
  }

  override scroller(axis: Axis): Scroller {
    return this.rows.scroller(axis);
  }

  override grab(point: Point): Gesture | undefined {
    return this.rows.grab(point);
  }

  hold(point: Point): undefined {
    this.use(this.pulldown.children[this.rows.rowAt(point) ?? -1]);
  }

  key(input: KeyInput): boolean {
    const { key } = input;
    const { children } = this.pulldown;
    const letter = characterOf({ ...input, alt: false });
    const found = letter === undefined ? undefined : itemWithMnemonic(children, letter, this.highlighted);
    // With only arrows and Enter, Up from the first item is the way to leave a pulldown without choosing.
    const isOut =
      key === 'ArrowUp' && this.stage.focus.ringShown && this.highlighted === nextUsable(children, undefined, 1);
    if (isOut) this.close();
    else if (key === 'ArrowUp' || key === 'ArrowDown')
      this.point(nextUsable(children, this.highlighted, key === 'ArrowUp' ? -1 : 1));
    else if (key === 'Enter' || (key === 'ArrowRight' && this.highlighted?.definition.kind === 'pulldown'))
      this.use(this.highlighted);
    else if (key === 'Escape' || (key === 'ArrowLeft' && (this.cascades || !this.turn))) this.close();
    else if (key === 'ArrowLeft' || key === 'ArrowRight') this.turn?.(key === 'ArrowLeft' ? -1 : 1);
    else if (key === 'F10') this.stage.focus.closePopups();
    else if (found?.isSole) this.use(found.item);
    else if (found) this.point(found.item);
    return true;
  }

  protected look(): Look {
    const { rows, area, pitch } = this;
    const { theme } = this.owner;
    const font = menuFont(this.stage);
    const shapes = rows.shown.flatMap((row): Shape[] => {
      const item = this.pulldown.children[row]!;
      const { kind, isStatic } = item.definition;
      const band = rows.areaOf(row);
      const rule = { x: band.x + 8, y: band.y + pitch / 2, width: band.width - 16, height: 1 };
      if (kind === 'separator') return [{ kind: 'box', ...rule, fill: theme.rule }];
      const isHighlighted = item === this.highlighted;
      const ink = isHighlighted ? theme.onAccent : item.isUsable || isStatic ? theme.text : theme.disabled;
      const [caption = '', second = ''] = columnsOf(item);
      const room = { ...band, x: band.x + pitch, width: band.width - 2 * pitch };
      const tab = this.widthOf(0) + pitch * 0.8;
      const captionRoom = { ...room, width: room.width + pitch / 2 };
      const secondRoom = { ...room, x: room.x + tab, width: room.width - tab };
      return [
        ...(isHighlighted ? [{ kind: 'box', ...band, radius: 3, fill: theme.accent } as const] : []),
        ...(item.checked ? [glyph('check', { ...band, width: pitch }, ink, 0.36)] : []),
        ...lineShapes({ ...font, bold: isStatic }, parseCaption(caption), captionRoom, ink),
        ...lineShapes(font, { text: second }, secondRoom, ink, item.text.includes('\t') ? 'left' : 'right'),
        ...(kind === 'pulldown'
          ? [glyph('right', { ...band, x: band.x + band.width - pitch, width: pitch }, ink, 0.3)]
          : []),
      ];
    });
    const box: Shape = { kind: 'box', ...area, radius: CORNER, fill: theme.field, stroke: theme.outline };
    return { face: [box, ...rows.barShapes(theme)], inside: { clip: rows.view, shapes } };
  }

  private widthOf(column: number): number {
    const font = menuFont(this.stage);
    return this.pulldown.children.reduce(
      (most, item) => Math.max(most, measure(font, parseCaption(columnsOf(item)[column] ?? '').text)),
      0,
    );
  }

  private point(item: MenuItem | undefined): void {
    const { focus } = this.stage;
    const further = focus.popups[focus.popups.indexOf(this) + 1];
    if (further) focus.close(further);
    this.highlighted = item;
    if (item) this.rows.reveal(this.pulldown.children.indexOf(item));
    this.repaint();
  }

  private use(item: MenuItem | undefined): void {
    if (!item?.isUsable) return;
    this.point(item);
    if (item.definition.kind !== 'pulldown') choose(item, this.owner);
    else
      this.stage.focus.open(
        new Menu(this.owner, item, this.rows.areaOf(this.pulldown.children.indexOf(item)), this.turn, true),
      );
  }
}
