/** The row of pulldowns and buttons between a region's title bar and its viewport. */
import type { KeyInput, Rect, Shape } from '../contract';
import { lineShapes, parseCaption } from '../controls/captions';
import { characterOf, type Look } from '../controls/control';
import { Popup } from '../focus/popup';
import { contains, type Point } from '../geometry';
import type { FramedRegion } from '../objects/framed-region';
import type { Stage } from '../objects/object';
import { measure } from '../text/fonts';
import type { MenuItem } from './items';
import { choose, itemWithMnemonic, Menu, menuFont, nextUsable } from './menu';

const RIGHT_ALIGNED = '\x07';

export const actionBarHeight = (stage: Stage): number => Math.round(menuFont(stage).height * 2.3);

function areaOf(region: FramedRegion): Rect {
  const { viewport, headroom } = region;
  return { ...viewport, y: viewport.y - headroom, height: headroom };
}

const captionOf = ({ caption }: MenuItem) => parseCaption(caption.replace(RIGHT_ALIGNED, ''));

/** An item whose text starts with `\a`, and all items after it, are set against the right end. */
function slotsOf(region: FramedRegion): { item: MenuItem; area: Rect }[] {
  const bar = areaOf(region);
  const font = menuFont(region.stage);
  const items = region.actionBar?.children ?? [];
  const widths = items.map((item) => measure(font, captionOf(item).text) + font.height * 1.6);
  let x = bar.x;
  return items.map((item, index) => {
    if (item.text.startsWith(RIGHT_ALIGNED))
      x = Math.max(x, bar.x + bar.width - widths.slice(index).reduce((sum, width) => sum + width));
    x += widths[index]!;
    return { item, area: { ...bar, x: x - widths[index]!, width: widths[index]! } };
  });
}

export function actionBarShapes(region: FramedRegion, highlighted?: MenuItem): Shape[] {
  const { theme, stage } = region;
  const bar = areaOf(region);
  const items = slotsOf(region)
    .filter(({ area }) => area.x + area.width <= bar.x + bar.width + 1)
    .flatMap(({ item, area }): Shape[] => {
      const ink = item === highlighted ? theme.onAccent : item.isUsable ? theme.text : theme.disabled;
      return [
        ...(item === highlighted ? [{ kind: 'box', ...area, fill: theme.accent } as const] : []),
        ...lineShapes(menuFont(stage), captionOf(item), area, ink, 'center'),
      ];
    });
  return [
    { kind: 'box', ...bar, fill: theme.surface },
    { kind: 'box', ...bar, y: bar.y + bar.height - 1, height: 1, fill: theme.rule },
    ...items,
  ];
}

/** An action bar in menu mode, which lies over the region's own bar and takes the keys. */
export class ActiveBar extends Popup {
  readonly kind = 'action bar';
  private highlighted?: MenuItem;

  constructor(override readonly owner: FramedRegion) {
    super(owner.stage);
    this.highlighted = nextUsable(this.items, undefined, 1);
  }

  get area(): Rect {
    return areaOf(this.owner);
  }

  private get items(): readonly MenuItem[] {
    return this.owner.actionBar?.children ?? [];
  }

  /** Starts menu mode, and with an item also opens or chooses it. */
  static enter(region: FramedRegion, item?: MenuItem): ActiveBar {
    const bar = new ActiveBar(region);
    region.stage.focus.closePopups();
    region.stage.focus.open(bar);
    if (item) bar.use(item);
    return bar;
  }

  static itemAt(region: FramedRegion, point: Point): MenuItem | undefined {
    return contains(areaOf(region), point)
      ? slotsOf(region).find(({ area }) => contains(area, point))?.item
      : undefined;
  }

  static itemFor(region: FramedRegion, letter: string): MenuItem | undefined {
    return itemWithMnemonic(region.actionBar?.children ?? [], letter, undefined)?.item;
  }

  hold(point: Point): undefined {
    const item = ActiveBar.itemAt(this.owner, point);
    if (item && item !== this.highlighted) this.use(item);
    else this.close();
  }

  key(input: KeyInput): boolean {
    const { key } = input;
    const letter = characterOf({ ...input, alt: false });
    const found = letter === undefined ? undefined : itemWithMnemonic(this.items, letter, this.highlighted);
    const isPulldown = this.highlighted?.definition.kind === 'pulldown';
    if (key === 'ArrowLeft' || key === 'ArrowRight') this.turn(key === 'ArrowLeft' ? -1 : 1, false);
    else if (key === 'Escape' || key === 'F10' || key === 'ArrowUp' || (key === 'ArrowDown' && !isPulldown))
      this.close();
    else if (key === 'Enter' || key === 'ArrowDown') this.use(this.highlighted);
    else if (found?.isSole) this.use(found.item);
    else if (found) this.point(found.item);
    return true;
  }

  /** Goes to the neighbouring item. From an open pulldown, the neighbour opens too. */
  turn(step: 1 | -1, opens: boolean): void {
    this.point(nextUsable(this.items, this.highlighted, step));
    if (opens && this.highlighted?.definition.kind === 'pulldown') this.use(this.highlighted);
  }

  protected look(): Look {
    return { face: actionBarShapes(this.owner, this.highlighted) };
  }

  private point(item: MenuItem | undefined): void {
    const { focus } = this.stage;
    if (focus.popups[1]) focus.close(focus.popups[1]);
    this.highlighted = item;
    this.repaint();
  }

  private use(item: MenuItem | undefined): void {
    const slot = slotsOf(this.owner).find((each) => each.item === item);
    this.point(item);
    if (!slot?.item.isUsable) this.close();
    else if (slot.item.definition.kind !== 'pulldown') choose(slot.item, this.owner);
    else this.stage.focus.open(new Menu(this.owner, slot.item, slot.area, (step) => this.turn(step, true)));
  }
}
