import { type Colour, rgbOf } from '../colours';
import type { Rgb, Shape } from '../contract';
import { between, type Bounds, fromScreen, grow, type Mapping, type Point } from '../geometry';
import { type Layer, TOP } from '../layer';
import { FramedRegion } from '../objects/framed-region';
import type { ColourPart, Saved } from '../objects/object';
import type { Size } from '../objects/region';
import type { Theme } from '../theme';
import { PushButton } from './buttons';
import { Control, DEFAULT_BACKGROUND } from './control';

export const DIALOG_UNIT = 2;

/** A container of controls. Its size and position are in dialog units, whatever its parent's are. */
export abstract class Dialog extends FramedRegion {
  override readonly isDialog = true;
  override readonly canBeParent = true;
  override enabled = true;
  override background: Colour = DEFAULT_BACKGROUND;
  permanent = false;

  override get outerMapping(): Mapping {
    return { ...super.outerMapping, scaleX: DIALOG_UNIT, scaleY: DIALOG_UNIT };
  }

  override get windowSize(): Size {
    return this.size;
  }

  override get theme(): Theme {
    return this.background === DEFAULT_BACKGROUND ? this.stage.theme : super.theme;
  }

  override get backdrop(): Rgb {
    return this.background === DEFAULT_BACKGROUND ? this.theme.surface : rgbOf(this.background);
  }

  override get borderRgb(): Rgb {
    return this.theme.outline;
  }

  /** The controls of a dialog that is not live hold only what their definitions say. */
  get isLive(): boolean {
    return this.visible || this.permanent;
  }

  get controls(): Control[] {
    return [...this.children.values()].filter((child): child is Control => child instanceof Control);
  }

  /** The usable push button that has this role. */
  button(role: 'default' | 'cancel'): PushButton | undefined {
    return this.controls.find(
      (each): each is PushButton =>
        each instanceof PushButton && each.options[role] === true && each.visible && each.isSelectable,
    );
  }

  override setVisible(visible: boolean): void {
    super.setVisible(visible);
    this.setPermanent(this.permanent);
  }

  setPermanent(permanent: boolean): void {
    this.permanent = permanent;
    for (const control of this.controls) control.setLive(this.isLive);
  }

  override setColour(part: ColourPart, colour: Colour): void {
    super.setColour(part, colour);
    this.displaced();
  }

  override close(): void {
    const cancel = this.button('cancel');
    if (cancel && this.stage.focus.dialog === this) this.stage.focus.control?.abandon?.();
    if (cancel) cancel.respond();
    else super.close();
  }

  override defined(): void {
    super.defined();
    if (this.primary) this.stage.focus.enter(this);
  }

  override save(): Saved {
    return { ...super.save(), permanent: this.permanent };
  }

  protected override footprint(): Bounds {
    const { x, y, width, height } = this.viewport;
    const own = (corner: Point): Point => fromScreen(this.parent!.placement.mapping, corner);
    const [from, to] = [own({ x, y }), own({ x: x + width, y: y + height })];
    return between(from.x || 0, from.y || 0, to.x || 0, to.y || 0);
  }

  protected contents(): Pick<Layer, 'shapes'> {
    return { shapes: [] };
  }
}

export class DialogRegion extends Dialog {
  readonly kind = 'dialog region';

  override setVisible(visible: boolean): void {
    super.setVisible(visible);
    this.modified();
  }

  /** No key or sense region beside it may cover it, so their places in the stack follow its own. */
  override modified(): void {
    super.modified();
    (this.parent!.uncoverable ??= new Set()).add(this);
    for (const sibling of this.parent!.children.values()) if (!sibling.isOpaque) this.stage.repaint(sibling);
  }
}

export class DialogBox extends Dialog {
  readonly kind = 'dialog box';
  override readonly hasFixedRank = true;
  override borderShown = true;
  modal = true;
  private isDefined = false;

  override get rank(): number {
    return this.modal ? TOP + 1 : TOP;
  }

  override setVisible(visible: boolean): void {
    const appears = visible && !this.visible;
    if (!visible) this.stage.focus.leave(this);
    super.setVisible(visible);
    if (appears && this.isDefined) this.stage.focus.enter(this);
  }

  override defined(): void {
    this.isDefined = true;
    if (this.visible) this.stage.focus.enter(this);
  }

  /** A modal box dims what it locks out. */
  override layers(): Layer[] {
    const [outer, ...inner] = super.layers();
    const screen = this.parent!.senseport()!;
    const behind = this.modal ? screen : grow(this.senseport() ?? screen, 3);
    const shade: Shape = {
      kind: 'box',
      ...behind,
      radius: this.modal ? 0 : 4,
      fill: 0x000000,
      opacity: this.modal ? 0.45 : 0.2,
    };
    return [{ ...outer!, shapes: this.senseport() ? [shade, ...outer!.shapes] : [] }, ...inner];
  }

  override save(): Saved {
    return { ...super.save(), modal: this.modal };
  }
}
