/** Widgets made of a body and a row of keys under it: trends and lists. */
import type { KeyInput, Rect } from '../contract';
import type { Look } from '../controls/control';
import { type Glyph, glyph } from '../frame/glyphs';
import { cut, inset } from './areas';
import { drawFace } from './face';
import { lineHeight, sans, textWidth } from './lettering';
import { List } from './list';
import { signOf, type Sketch } from './sketch';
import type { Style } from './style';
import { type Needs, NO_NEEDS, Widget } from './widget';

export interface Tool {
  /** In English. Steps select the key by this. */
  readonly name: string;
  readonly caption?: string;
  readonly glyph?: Glyph;
  /** One of several views: whether it is the one that shows. */
  readonly isChosen?: boolean;
  readonly isGreyed?: boolean;
  /** The keys with this stand at the right. */
  readonly isAtEnd?: boolean;
}

class ToolKey extends Widget {
  readonly kind = 'tool';
  override readonly isPanelsOwn = true;
  override readonly isButton = true;
  tool: Tool = { name: this.name };

  needs(): Needs {
    return NO_NEEDS;
  }

  override key(input: KeyInput): boolean {
    return (this.holder as Toolbox).escapes(input) || super.key(input);
  }

  protected override work(): void {
    this.tell({ kind: 'tool', widget: this, name: this.name });
  }

  protected draw(sketch: Sketch, area: Rect): void {
    const { caption = '', glyph: sign, isChosen } = this.tool;
    const tone = !this.isSelectable ? 'greyed' : isChosen ? 'accent' : isChosen === false ? 'muted' : 'plain';
    const ink = drawFace(sketch, area, tone, this.isPressed);
    if (sign) sketch.add(glyph(sign, area, ink, 0.32));
    else sketch.text(caption, inset(area, 3), { font: sans(sketch.style.small, true), ink, align: 'center' });
  }
}

/** Its keys work under a guarded block and a message box, as they only change what is shown. */
export abstract class Toolbox extends Widget {
  override readonly canBeParent = true;
  abstract readonly body: Widget;
  private tools: readonly Tool[] = [];

  override get takesFocus(): boolean {
    return false;
  }

  override get ignoresBoxes(): boolean {
    return true;
  }

  /** Makes the ring go by the whole areas of the parts, those that are scrolled away too. */
  override get followsChildren(): boolean {
    return true;
  }

  /** Replaces the keys. One that keeps its name keeps the focus. */
  showTools(tools: readonly Tool[]): void {
    const { stage, body, children } = this;
    if (!body.parent) stage.showOwn(body, this);
    this.tools = tools;
    for (const key of children.values())
      if (key !== body && !tools.some(({ name }) => name === key.name)) stage.delete(key);
    for (const tool of tools) {
      if (!children.has(tool.name)) stage.showOwn(new ToolKey(stage, tool.name), this);
      const key = children.get(tool.name) as ToolKey;
      key.tool = tool;
      key.show({ isGreyed: tool.isGreyed });
      key.repaint();
    }
  }

  /** Escape works a key that is called Close. */
  escapes({ key }: KeyInput): boolean {
    const close = key === 'Escape' ? (this.children.get('Close') as Widget | undefined) : undefined;
    return close?.confirm() ?? false;
  }

  override show(changes: Partial<Widget['view']>): void {
    const { view } = this;
    super.show(changes);
    this.body.show({ label: this.view.label });
    if (view !== this.view) this.displaced();
  }

  needs(style: Style): Needs {
    const { finger, padding } = style;
    const { leastWidth, bestWidth, heightAt } = this.body.needs(style);
    const least = Math.max(leastWidth, finger * 7);
    return {
      leastWidth: least,
      bestWidth: Math.max(least, bestWidth),
      heightAt: (width) => heightAt(width) + finger + padding,
      appetite: 3,
    };
  }

  protected override areaOf(part: Widget): Rect {
    const { finger, padding } = this.style;
    const [row, rest] = cut(this.area, 'bottom', finger + padding);
    return part === this.body
      ? cut(rest, 'bottom', this.noticeHeight)[1]
      : (this.keysIn(inset(row, padding / 2)).keys.get(part.name) ?? { ...row, width: 0 });
  }

  /** The parts must lie over all of it. */
  protected override look(): Look {
    const { face, inside } = super.look();
    return { face: inside?.shapes ?? face };
  }

  protected draw(sketch: Sketch, area: Rect): void {
    const { theme, style } = sketch;
    const { notice, isLocked } = this.view;
    const { betweenKeys, noticeHeight } = this;
    const [line] = cut(
      cut(inset(area, style.padding, 0), 'bottom', style.finger + style.padding)[1],
      'bottom',
      noticeHeight,
    );
    sketch.box(area, { fill: this.isInCard ? theme.inset : theme.card });
    if (isLocked) sketch.sign('lock', cut(betweenKeys, 'left', style.label)[0], theme.muted);
    if (!notice || (isLocked && noticeHeight === 0)) return;
    const lettering = { font: sans(style.small), ink: sketch.ink(notice.tone), sign: signOf(notice.tone) };
    sketch.text(notice.text, noticeHeight > 0 ? line : betweenKeys, lettering);
  }

  private get betweenKeys(): Rect {
    const { finger, padding } = this.style;
    return this.keysIn(inset(cut(this.area, 'bottom', finger + padding)[0], padding / 2)).middle;
  }

  /** A notice stands between the keys if there is room, and otherwise takes a line from the body. */
  private get noticeHeight(): number {
    const { finger, small } = this.style;
    return this.view.notice && this.betweenKeys.width < finger * 4.5 ? lineHeight(small) * 1.5 : 0;
  }

  /** Captions give up their spare width first, and no key is narrower than a finger while there is room for that. */
  private keysIn(row: Rect): { keys: Map<string, Rect>; middle: Rect } {
    const { finger, small, padding, gap: wide } = this.style;
    const gap = wide / 2;
    const { tools } = this;
    const room = row.width - gap * (tools.length - 1);
    const least = Math.min(finger, room / tools.length);
    const extras = tools.map(({ caption = '' }) =>
      Math.max(0, textWidth(sans(small, true), caption) + 3 * padding - least),
    );
    const share = Math.min(1, (room - least * tools.length) / (extras.reduce((sum, extra) => sum + extra, 0) || 1));
    const placed = tools.map((tool, index) => ({ ...tool, width: Math.floor(least + extras[index]! * share) }));
    const keys = new Map<string, Rect>();
    let middle = row;
    for (const { name, width, isAtEnd } of [
      ...placed.filter((each) => !each.isAtEnd),
      ...placed.filter((each) => each.isAtEnd).reverse(),
    ]) {
      const [area, rest] = cut(middle, isAtEnd ? 'right' : 'left', width, gap);
      keys.set(name, area);
      middle = rest;
    }
    return { keys, middle: inset(middle, gap, 0) };
  }
}

class Rows extends List {
  override readonly isPanelsOwn = true;

  override needs(style: Style): Needs {
    return { ...super.needs(style), heightAt: () => style.finger * 2.3 };
  }

  override key(input: KeyInput): boolean {
    return (this.holder as Toolbox).escapes(input) || super.key(input);
  }
}

/** The list of alarms, or of a journal's rows. */
export class ToolList extends Toolbox {
  readonly kind = 'tool list';
  readonly body: List = new Rows(this.stage, 'the rows');

  override get lineCount(): number {
    return this.body.lineCount;
  }

  override pick(row: number): void {
    if (this.stage.focus.moveTo(this.body, 'touch')) this.body.pick(row);
  }
}
