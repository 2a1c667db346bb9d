import type { Rect, Shape } from '../contract';
import { glyph } from '../frame/glyphs';
import { grow } from '../geometry';
import type { SceneObject } from '../objects/object';
import { lineShapes, parseCaption } from './captions';
import { Captioned, CORNER, type Look } from './control';

interface ButtonState {
  text: string;
  checked: boolean;
}

export abstract class Button extends Captioned<ButtonState> {
  override readonly isButton = true;
  state: ButtonState = { text: '', checked: false };

  /** The buttons that are one tab stop with this one, itself included. */
  get fellows(): Button[] {
    const group = this.groupName;
    if (group === undefined) return [this];
    return [...this.parent!.children.values()].filter(
      (each): each is Button => each instanceof Button && each.groupName === group,
    );
  }

  protected get groupName(): string | undefined {
    return this.options.group;
  }
}

export class PushButton extends Button {
  readonly kind = 'push button';
  override readonly isPressedFromAfar = true;
  /** For a button of the panel's own: runs in place of a response. */
  action?: () => void;

  /** A push button with the focus is the default for as long as it has it. */
  get isDefault(): boolean {
    const { object } = this.stage.focus;
    return object instanceof PushButton && object.parent === this.parent
      ? object === this
      : this.options.default === true;
  }

  override press(): boolean {
    const { focus } = this.stage;
    if (!this.options.cancel && focus.returnToFault(this.parent!)) return false;
    if (this.options.verify && !focus.verify(this.parent!)) return false;
    this.action?.();
    return !this.action && !this.options.help;
  }

  protected look(): Look {
    const { area, theme, isSelectable, hasFocus, font } = this;
    const isStrong = this.isDefault && isSelectable && this.tint === undefined;
    const fill = this.tint ?? (isStrong ? theme.accent : isSelectable ? theme.raised : theme.surface);
    const face: Shape[] = [
      {
        kind: 'box',
        ...area,
        radius: CORNER,
        fill,
        stroke: isStrong ? fill : isSelectable ? theme.outline : theme.rule,
      },
    ];
    const ink = isStrong ? theme.onAccent : this.ink;
    if (hasFocus) face.push({ kind: 'box', ...grow(area, -2), radius: CORNER - 2, stroke: ink });
    const room = { ...area, x: area.x + 4, width: area.width - 8 };
    return {
      face: [
        ...face,
        ...lineShapes(this.options.font ?? { ...font, bold: true }, parseCaption(this.caption), room, ink, 'center'),
      ],
    };
  }
}

/** A button with a mark before its caption. */
export abstract class MarkedButton extends Button {
  override get isChecked(): boolean {
    return this.live().checked;
  }

  override setChecked(checked: boolean): void {
    this.state.checked = checked;
    this.repaint();
  }

  protected abstract mark(area: Rect): Shape[];

  protected look(): Look {
    const { area, tint, theme, font } = this;
    const side = Math.min(area.height - 2, font.height + 6);
    const mark = { x: area.x + 1, y: area.y + (area.height - side) / 2, width: side, height: side };
    const room = { ...area, x: area.x + side + 8, width: area.width - side - 8 };
    return {
      face: [
        ...(tint === undefined ? [] : [{ kind: 'box', ...area, fill: tint } as const]),
        ...this.mark(mark),
        ...lineShapes(font, parseCaption(this.caption), room, this.ink),
        ...(this.hasFocus ? [{ kind: 'box', ...grow(area, 2), radius: CORNER, stroke: theme.accent } as const] : []),
      ],
    };
  }

  protected markPaint(): { fill: number; stroke: number; thickness: number } {
    const { theme, isSelectable, state } = this;
    const strong = isSelectable ? theme.accent : theme.disabled;
    const stroke = state.checked ? strong : isSelectable ? theme.outline : theme.rule;
    return { fill: state.checked ? strong : isSelectable ? theme.field : theme.surface, stroke, thickness: 2 };
  }
}

export class CheckBox extends MarkedButton {
  readonly kind = 'check box';

  override press(): boolean {
    this.setChecked(!this.state.checked);
    this.edits.accept(this);
    return true;
  }

  protected mark(area: Rect): Shape[] {
    const box: Shape = { kind: 'box', ...area, radius: 4, ...this.markPaint() };
    return this.state.checked ? [box, glyph('check', area, this.theme.onAccent, 0.58)] : [box];
  }
}

export class RadioButton extends MarkedButton {
  readonly kind = 'radio button';

  /** Radio buttons without a group form one. */
  protected override get groupName(): string {
    return this.options.group ?? '';
  }

  override setChecked(checked: boolean): void {
    if (checked)
      for (const fellow of this.fellows) if (fellow !== this && fellow instanceof RadioButton) fellow.setChecked(false);
    super.setChecked(checked);
  }

  override press(): boolean {
    this.setChecked(true);
    for (const fellow of this.fellows) this.edits.accept(fellow);
    return true;
  }

  /** Only now is the button's group known. Of several that are defined as checked, the last wins. */
  override defined(): void {
    this.setChecked(this.state.checked);
    if (this.state.checked)
      for (const fellow of this.fellows)
        if (fellow !== this && fellow instanceof RadioButton) fellow.redefine((state) => (state.checked = false));
    super.defined();
  }

  protected mark(area: Rect): Shape[] {
    const ring: Shape = { kind: 'ellipse', ...area, ...this.markPaint() };
    return this.state.checked
      ? [ring, { kind: 'ellipse', ...grow(area, -area.width * 0.3), fill: this.theme.onAccent }]
      : [ring];
  }
}

export function radioButtonsIn(containers: Iterable<SceneObject>): RadioButton[] {
  return [...containers].flatMap(({ children }) =>
    [...children.values()].filter((each) => each instanceof RadioButton),
  );
}
