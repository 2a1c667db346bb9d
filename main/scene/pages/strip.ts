import type { Shape } from '../contract';
import { TOP } from '../layer';
import type { Placement } from '../objects/object';
import type { Scene } from '../scene';
import { cut, inset } from '../widgets/areas';
import { Container } from '../widgets/container';
import { stylesFor } from '../widgets/style';
import { Banner, LanguageButton, UserButton } from './banner';
import type { FrameView } from './description';

/** The banner and the user, for a program without pages. They lie below its grid, and so hide nothing of it. */
export class Strip extends Container {
  readonly kind = 'strip';
  frame: FrameView = { title: '', links: [], banner: [] };
  readonly banner: Banner = new Banner(this, 'the banner');
  private readonly user: UserButton = new UserButton(this, 'the user');
  private readonly languages: LanguageButton = new LanguageButton(this, 'the language');

  constructor(scene: Scene) {
    super(scene, 'the strip');
    scene.strip = this;
    scene.showOwn(this);
    for (const part of [this.banner, this.languages, this.user]) scene.showOwn(part, this);
    this.layOut();
  }

  override get rank(): number {
    return TOP;
  }

  showFrame(changes: Partial<FrameView>): void {
    this.frame = { ...this.frame, ...changes };
    this.layOut();
  }

  /** An action bar that makes the grid taller moves the strip. */
  override displaced(): void {
    const screen = this.stage.desktop.senseport();
    const [style] = stylesFor(screen);
    const { frame, banner, user, languages } = this;
    this.area = { ...screen, y: screen.height, height: style.finger + 4 };
    const userWidth = !frame.user ? 0 : screen.width < style.finger * 9 ? style.finger : style.finger * 2.5;
    const [userArea, rest] = cut(inset(this.area, 4, 3), 'right', userWidth);
    const [languageArea, bannerArea] = cut(rest, 'right', frame.languages ? style.finger : 0);
    user.cell = { area: userArea, style };
    languages.cell = { area: languageArea, style };
    banner.cell = { area: bannerArea, style };
    user.visible = frame.user !== undefined;
    languages.visible = frame.languages !== undefined;
    banner.visible = frame.banner.length > 0;
    super.displaced();
  }

  layOut(): void {
    this.displaced();
  }

  protected backdrop(): Shape[] {
    return [{ kind: 'box', ...this.area, fill: this.stage.theme.card }];
  }

  protected override place(): Placement {
    return { mapping: this.parent!.placement.mapping, outerClip: this.area, clip: this.area };
  }

  /** It is no part of the screen's contents. */
  protected override footprint(): undefined {
    return undefined;
  }
}
