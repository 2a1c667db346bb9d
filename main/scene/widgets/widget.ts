import type { KeyInput, Rect, Shape } from '../contract';
import { Control, type Look } from '../controls/control';
import { scrollTo } from '../frame/scrolling';
import { grow, intersect, overlap, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import type { Arrival } from '../objects/capabilities';
import { isSame } from '../painter';
import { Container } from './container';
import { Prompt, type PromptHolder } from './prompt';
import { ENGLISH } from '../language';
import { Choice } from './choice';
import { Sketch } from './sketch';
import { type Style, styleWithin } from './style';
import type { WidgetEvent, WidgetView } from './view';
import { WORDS } from './words';

/** The room that a widget, or a group of them, asks of the layout. */
export interface Needs {
  readonly leastWidth: number;
  /** The width at which nothing wraps. */
  readonly bestWidth: number;
  readonly heightAt: (width: number) => number;
  /** Its share of a column's height, where no weights are given. With 0 it takes only what it needs. */
  readonly appetite: number;
  /** Unless it has a weight, it stays this low in a taller row. */
  readonly mostHeight?: number;
  /** The width for each unit of height at which it looks best. */
  readonly aspect?: number;
  /** With an appetite of 0, it still fills a row that has nothing hungrier. */
  readonly fillsRow?: boolean;
}

/** Where a container has put a widget. The area is as if nothing were scrolled. */
export interface Cell {
  readonly area: Rect;
  readonly style: Style;
  readonly isInCard?: boolean;
}

/** For a widget that something other than a page's layout places. */
export const NO_NEEDS: Needs = { leastWidth: 0, bestWidth: 0, heightAt: () => 0, appetite: 0 };

const BLANK: WidgetView = { language: ENGLISH, label: '', text: '', type: 'float', quality: 'unknown' };

/** The members of a view on which a widget's needs depend. */
const SHAPING = ['language', 'label', 'unit', 'range', 'decimals', 'type'] as const;

/** A control that draws a view. On a page it has a cell; in a classic region, a size and a position. */
export abstract class Widget extends Control {
  override readonly needsDialog = false;
  override readonly showsOwnLock = true;
  state = {};
  view = BLANK;
  cell?: Cell;
  /** Widgets with the same `figureKind` are held to one size of figures on a page. */
  readonly figureKind: string = 'figures';
  figureCap = Infinity;
  protected isPressed = false;

  abstract needs(style: Style): Needs;
  protected abstract draw(sketch: Sketch, area: Rect): void;
  /** What a touch or Enter does. A widget that only shows has none. */
  protected work?(): void;

  /** Where a widget that has parts puts one. */
  protected areaOf?(part: Widget): Rect;

  /** The widget that this one is a part of. */
  get holder(): Widget | undefined {
    return this.parent instanceof Widget ? this.parent : undefined;
  }

  get container(): Container | undefined {
    return this.parent instanceof Container ? this.parent : this.holder?.container;
  }

  get isInCard(): boolean {
    return (this.holder ?? this).cell?.isInCard === true;
  }

  /** What keeps the widget's pad or question. */
  /** The style that was last found for a widget outside a page. */
  private fitted?: { readonly view: WidgetView; readonly area: Rect; readonly style: Style };

  get prompts(): PromptHolder {
    return this.stage.focus;
  }

  get style(): Style {
    if (this.holder) return this.holder.style;
    if (this.cell) return this.cell.style;
    const { area, view, fitted } = this;
    if (fitted?.view === view && fitted.area.width === area.width && fitted.area.height === area.height)
      return fitted.style;
    const style = styleWithin(area, (tried) => {
      const { leastWidth, heightAt, appetite } = this.needs(tried);
      // The author has chosen the size of a button or a note, whose text shrinks by itself.
      return appetite === 0 || (leastWidth <= area.width && heightAt(area.width) <= area.height);
    });
    this.fitted = { view, area, style };
    return style;
  }

  override get area(): Rect {
    const { cell, container, holder } = this;
    if (holder) return holder.areaOf!(this);
    if (!cell || !container) return super.area;
    return { ...cell.area, x: cell.area.x - container.scroll.x, y: cell.area.y - container.scroll.y };
  }

  override get wholeArea(): Rect {
    return this.area;
  }

  override get isSelectable(): boolean {
    return super.isSelectable && !this.view.isGreyed && (this.holder?.isSelectable ?? true);
  }

  override get takesFocus(): boolean {
    return this.work !== undefined || this.container?.stopsEverywhere === true;
  }

  get shownTexts(): readonly string[] {
    return this.sketched().texts;
  }

  /** The size that the widget would give its figures, if it has any. */
  get figureSize(): number | undefined {
    return undefined;
  }

  /** The widget's open pad or question. */
  get prompt(): Prompt | undefined {
    return this.prompts.popups.find((popup): popup is Prompt => popup instanceof Prompt && popup.owner === this);
  }

  /** Changes some members of the view. A member that is given as `undefined` is cleared. */
  show(changes: Partial<WidgetView>): void {
    const before = this.view;
    const given = Object.entries<unknown>({ ...before, ...changes }).filter(([, member]) => member !== undefined);
    const view: WidgetView = { ...BLANK, ...Object.fromEntries(given), language: this.stage.language };
    if (isSame(view, before)) return;
    this.view = view;
    if (view.isLocked && !before.isLocked) this.dismiss();
    if (this.outgrows(before)) this.container?.layOut();
    this.repaint();
  }

  /** Closes the pad or the question, and nothing is sent. */
  dismiss(): void {
    this.prompt?.close();
  }

  override senseport(): Rect | undefined {
    return overlap(this.area, this.placement.clip) ? intersect(this.area, this.placement.clip) : undefined;
  }

  override hold(_point: Point): Gesture | undefined {
    if (!this.work) return undefined;
    this.showPressed(true);
    this.confirm();
    return { end: () => this.showPressed(false) };
  }

  override confirm(): boolean {
    if (this.work && this.view.isLocked) this.tell({ kind: 'locked', widget: this });
    else this.work?.();
    // Enter on a widget that only shows must not go on to the program as a key.
    return true;
  }

  override arrive(how: Arrival): void {
    if (how !== 'touch') this.container?.bringIntoView?.(this.holder ?? this);
  }

  /** The arrows scroll through a widget that is taller than its page before they leave it. */
  override key({ key }: KeyInput): boolean {
    const { area, container } = this;
    const scroller = container?.scroller?.('y');
    if (!scroller || !this.stage.focus.ringShown) return false;
    const view = container!.area;
    const isCutOff = { ArrowUp: area.y < view.y, ArrowDown: area.y + area.height > view.y + view.height }[key];
    if (isCutOff) scrollTo(scroller, scroller.position + (key === 'ArrowUp' ? -1 : 1) * scroller.step);
    return isCutOff === true;
  }

  /** The classic yellow would look like a warning here. */
  override ringShapes(): Shape[] {
    const { style, theme } = this;
    const thickness = Math.round(3 * style.scale);
    const outer = grow(this.area, thickness + 1);
    return [{ kind: 'box', ...outer, radius: style.radius + thickness + 1, stroke: theme.text, thickness }];
  }

  protected look(): Look {
    if (!this.senseport()) return { face: [] };
    const { shapes } = this.sketched();
    // A classic program may give a widget less room than it needs.
    return (this.holder ?? this).cell ? { face: shapes } : { face: [], inside: { clip: this.area, shapes } };
  }

  /** Whether the page must be laid out again for the view that has replaced `before`. */
  protected outgrows(before: WidgetView): boolean {
    return SHAPING.some((member) => !isSame(before[member], this.view[member]));
  }

  protected tell(event: WidgetEvent): void {
    this.stage.widgetListener?.(event);
  }

  /** Acts at once or, if the view has a question, after Yes. `detail` says what Yes would do. */
  protected afterAsking(detail: string, act: () => void): void {
    const { question, language } = this.view;
    if (question === undefined) act();
    else {
      new Choice(
        this,
        question,
        detail,
        [{ name: 'Yes', caption: language.say(WORDS.yes), tone: 'accent', act }],
        'No',
      ).open();
      this.tell({ kind: 'asked', widget: this });
    }
  }

  private showPressed(isPressed: boolean): void {
    this.isPressed = isPressed;
    this.repaint();
  }

  private sketched(): Sketch {
    const sketch = new Sketch(this.theme, this.style);
    this.draw(sketch, this.area);
    return sketch;
  }
}
