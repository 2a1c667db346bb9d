import type { KeyInput, Rect, Shape } from '../contract';
import type { Look } from '../controls/control';
import { type Direction, DIRECTIONS, routesAmong } from '../focus/navigation';
import type { Focus } from '../focus/focus';
import { Popup } from '../focus/popup';
import { glyph, type Glyph } from '../frame/glyphs';
import { grow } from '../geometry';
import type { Gesture } from '../gesture';
import type { Layer } from '../layer';
import { SceneObject } from '../objects/object';
import type { Size } from '../objects/region';
import { inset } from './areas';
import { drawFace } from './face';
import { sans } from './lettering';
import { actsThroughPrompts, placePrompt, roomAround } from './placing';
import { Sketch } from './sketch';
import { type Style, stylesFor } from './style';
import type { Tone } from './view';
import type { Widget } from './widget';

/** The scene's focus, unless a widget keeps its prompts to itself. */
export type PromptHolder = Pick<Focus, 'popups' | 'open' | 'close' | 'ringShown' | 'showRing'>;

export interface KeyDefinition {
  /** Steps select the key by this. */
  readonly name: string;
  readonly caption?: string;
  readonly glyph?: Glyph;
  readonly tone: Tone;
  readonly area: Rect;
  readonly strike: () => void;
}

class PromptKey extends SceneObject {
  readonly kind = 'prompt key';
  override readonly isPanelsOwn = true;
  override readonly isPopup = true;
  private isPressed = false;

  constructor(
    private readonly prompt: Prompt,
    readonly definition: KeyDefinition,
  ) {
    super(prompt.stage, definition.name);
  }

  get shownTexts(): readonly string[] {
    return this.sketched().texts;
  }

  /** To the guard against double taps all the keys are one target, or quick typing would lose digits. */
  override get path(): string {
    return this.prompt.path;
  }

  senseport(): Rect {
    return this.definition.area;
  }

  override hold(): Gesture {
    // A key that lit up would show a secret to whoever is watching.
    this.showPressed(!this.prompt.isSecret);
    this.definition.strike();
    return { end: () => this.showPressed(false) };
  }

  layers(): Layer[] {
    return [{ ...this.stacking(), shapes: this.sketched().shapes }];
  }

  private showPressed(isPressed: boolean): void {
    this.isPressed = isPressed;
    this.repaint();
  }

  private sketched(): Sketch {
    const { style, theme } = this.prompt;
    const { name, caption = name, glyph: sign, tone, area } = this.definition;
    const sketch = new Sketch(theme, style);
    const ink = drawFace(sketch, area, tone, this.isPressed);
    const font = caption.length === 1 ? sans(Math.round(style.title * 1.2)) : sans(style.label, true);
    if (sign) sketch.add(glyph(sign, area, ink, 0.4));
    else sketch.text(caption, inset(area, 3), { font, ink, align: 'center' });
    return sketch;
  }
}

/** A pad or a question. It locks nothing out: the program runs on, and a touch on a button closes it and acts. */
export abstract class Prompt extends Popup {
  override readonly canBeParent = true;
  override readonly theme;
  readonly style: Style;
  readonly isSecret: boolean = false;
  area: Rect;
  /** The name of the key that Enter strikes. */
  protected abstract pointed: string;
  private keys: readonly KeyDefinition[] = [];
  private readonly shadeId = this.stage.next();
  private readonly ringId = this.stage.next();

  constructor(override readonly owner: Widget) {
    super(owner.stage);
    this.theme = owner.theme;
    this.area = roomAround(owner);
    [this.style] = stylesFor(owner.stage.desktop.senseport());
  }

  protected abstract sizeWithin(room: Size): Size;
  protected abstract keysIn(inner: Rect): KeyDefinition[];
  protected abstract draw(sketch: Sketch, inner: Rect): void;

  get shownTexts(): readonly string[] {
    return this.sketched().texts;
  }

  open(): void {
    const room = inset(this.area, this.style.padding / 2);
    this.area = placePrompt(this.owner, this.sizeWithin(room), room);
    this.owner.prompts.open(this);
    this.showKeys();
  }

  override close(): void {
    this.owner.prompts.close(this);
  }

  /** Any other entry or toggle is shaded, so a touch on one only closes the prompt. */
  override yieldsTo(object: SceneObject): boolean {
    return actsThroughPrompts(object);
  }

  hold(): undefined {
    // The touch has landed between the keys.
  }

  key({ key, phase, shift }: KeyInput): boolean {
    const { keys } = this;
    const { prompts } = this.owner;
    const index = keys.findIndex(({ name }) => name === this.pointed);
    const direction = DIRECTIONS.find((each): each is Direction => each === key);
    if (key === 'Escape') this.close();
    else if (key === 'Enter') {
      if (phase === 'down') keys[index]?.strike();
    } else if (!direction && key !== 'Tab') return false;
    else if (!prompts.ringShown) prompts.showRing(true);
    else {
      const next = direction ? routesAmong(keys)[index]?.[direction] : (index + (shift ? -1 : 1)) % keys.length;
      this.pointed = keys.at(next ?? index)!.name;
      this.repaint();
    }
    return true;
  }

  override layers(): Layer[] {
    const { owner, style, theme } = this;
    const layers = super.layers();
    const { container } = owner;
    if (container?.isShaded) {
      const shade: Shape = { kind: 'box', ...container.area, fill: theme.ground, opacity: 0.55 };
      layers.push({ id: this.shadeId, parent: container.innerLayerId, priority: 1, stamp: 0, shapes: [shade] });
    }
    const pointed = owner.prompts.ringShown ? this.keys.find(({ name }) => name === this.pointed) : undefined;
    if (!pointed) return layers;
    const thickness = Math.round(3 * style.scale);
    const ring: Shape = {
      kind: 'box',
      ...grow(pointed.area, thickness),
      radius: style.radius + thickness,
      stroke: theme.text,
      thickness,
    };
    return [...layers, { id: this.ringId, parent: this.layerId, priority: 1, stamp: 0, shapes: [ring] }];
  }

  /** Replaces the keys with those that `keysIn` gives now. */
  protected showKeys(): void {
    for (const key of this.children.values()) this.stage.delete(key);
    this.keys = this.keysIn(inset(this.area, this.style.padding));
    for (const key of this.keys) this.stage.showOwn(new PromptKey(this, key), this);
    this.repaint();
  }

  protected look(): Look {
    return { face: this.sketched().shapes };
  }

  private sketched(): Sketch {
    const { area, style, theme } = this;
    const sketch = new Sketch(theme, style);
    const radius = style.radius * 1.4;
    for (const reach of [6, 4, 2].map((weight) => sketch.line(weight)))
      sketch.box({ ...grow(area, reach), y: area.y - reach / 2 }, { fill: 0x000000, opacity: 0.05 }, radius + reach);
    sketch.box(area, { fill: theme.card, stroke: theme.outline }, radius);
    this.draw(sketch, inset(area, style.padding));
    return sketch;
  }
}
