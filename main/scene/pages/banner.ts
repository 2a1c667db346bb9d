import type { Rect } from '../contract';
import { mix } from '../theme';
import { cut, inset } from '../widgets/areas';
import { sans, textWidth } from '../widgets/lettering';
import { Question } from '../widgets/question';
import { signOf, type Sketch } from '../widgets/sketch';
import { WORDS } from '../widgets/words';
import { FramePart } from './frame-part';

/** The same in both themes, so that a colour always means one thing. */
export const BANNER_COLOURS = {
  warning: { fill: 0xffc53d, ink: 0x1a1300 },
  danger: { fill: 0xc21d1d, ink: 0xffffff },
};

/** The most urgent message, and a count of the others. */
export class Banner extends FramePart {
  readonly kind = 'banner';

  override get shownTexts(): readonly string[] {
    return this.pages.frame.banner.map(({ text }) => text);
  }

  protected override work(): void {
    const [first = '', ...others] = this.shownTexts;
    if (this.pages.frame.bannerActs) this.tell({ kind: 'banner' });
    else new Question(this, first, others.join('\n')).open();
  }

  protected draw(sketch: Sketch, area: Rect): void {
    const { theme, style } = sketch;
    const [first, ...others] = this.pages.frame.banner;
    if (!first) return;
    const { text, tone } = first;
    const { fill, ink } =
      tone === 'warning' || tone === 'danger' ? BANNER_COLOURS[tone] : { fill: theme.inset, ink: theme.text };
    sketch.box(area, { fill: this.isPressed ? mix(fill, ink, 0.15) : fill }, style.radius * 0.7);
    const font = sans(style.label, true);
    const count = others.length > 0 ? `+${others.length}` : '';
    const [end, rest] = cut(
      inset(area, style.padding, sketch.line(2)),
      'right',
      textWidth(font, count),
      count ? style.gap : 0,
    );
    sketch.text(text, rest, { font, ink, sign: signOf(tone) });
    sketch.text(count, end, { font, ink });
  }
}

/** Who is logged in. */
export class UserButton extends FramePart {
  readonly kind = 'user';

  override get text(): string {
    const name = this.pages.frame.user?.name ?? '';
    return name === '' ? WORDS.logIn : name;
  }

  protected override work(): void {
    this.tell({ kind: 'user' });
  }

  protected draw(sketch: Sketch, area: Rect): void {
    const { theme, style } = sketch;
    const ink = this.pages.frame.user?.name ? theme.text : theme.accent;
    if (this.isPressed) sketch.box(area, { fill: theme.raised });
    if (area.width <= style.finger) sketch.sign('user', inset(area, (area.width - style.label) / 2, 0), ink);
    else
      sketch.text(this.text, inset(area, style.padding / 2, 0), {
        font: sans(style.small, true),
        ink,
        sign: 'user',
        align: 'center',
      });
  }
}
