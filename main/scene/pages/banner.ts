import type { Rect } from '../contract';
import { nameOfLanguage } from '../language';
import { TOP } from '../layer';
import { shorten } from '../text/fonts';
import { mix } from '../theme';
import { cut, inset } from '../widgets/areas';
import { Choice } from '../widgets/choice';
import { NOWHERE } from '../widgets/container';
import { sans, textWidth } from '../widgets/lettering';
import { SIGN_ROOM, signOf, type Sketch } from '../widgets/sketch';
import { WORDS } from '../widgets/words';
import { FramePart } from './frame-part';

/** The same in both themes, so that a colour always means one thing. */
export const BANNER_COLOURS = {
  warning: { fill: 0xffc53d, ink: 0x1a1300 },
  danger: { fill: 0xc21d1d, ink: 0xffffff },
};

/** The most urgent message with a count, and the others in a line under it. No box covers it. */
export class Banner extends FramePart {
  readonly kind = 'banner';
  override readonly isPanelsOwn = true;

  override get area(): Rect {
    return this.cell?.area ?? NOWHERE;
  }

  override get rank(): number {
    return TOP + 2.5;
  }

  override get shownTexts(): readonly string[] {
    return this.owner.frame.banner.map(({ text }) => text);
  }

  protected override work(): void {
    const [first = '', ...others] = this.shownTexts;
    if (this.owner.frame.bannerActs) this.tell({ kind: 'banner' });
    else new Choice(this, first, others.join('\n'), [], 'Close').open();
  }

  protected draw(sketch: Sketch, area: Rect): void {
    const { theme, style } = sketch;
    const [first, ...rest] = this.owner.frame.banner;
    if (!first) return;
    const { text, tone, sign = signOf(tone), others = 0 } = first;
    const { fill, ink } =
      tone === 'warning' || tone === 'danger'
        ? BANNER_COLOURS[tone]
        : { fill: tone === 'accent' ? theme.raised : theme.inset, ink: tone === 'muted' ? theme.muted : theme.text };
    sketch.box(area, { fill: this.isPressed ? mix(fill, ink, 0.15) : fill }, style.radius * 0.7);
    const font = sans(style.label, tone !== 'muted');
    const count = others > 0 ? `+${others}` : '';
    const inner = inset(area, style.padding, sketch.line(1));
    const [end, room] = cut(inner, 'right', textWidth(font, count), count ? style.gap : 0);
    const [lower, upper] = cut(room, 'bottom', rest.length > 0 ? room.height * 0.44 : 0);
    const second = sans(Math.min(style.small, Math.floor(lower.height / 1.2)));
    const [, indented] = cut(lower, 'left', sign ? font.height * SIGN_ROOM : 0);
    sketch.text(text, upper, { font, ink, sign });
    sketch.text(count, end, { font, ink });
    if (rest.length === 0) return;
    const line = rest.map((notice) => notice.text.replace(/\p{Cc}/gu, ' ')).join(' · ');
    sketch.text(shorten(second, line, indented.width), indented, { font: second, ink });
  }
}

/** The code of the language in use. A touch offers the others. */
export class LanguageButton extends FramePart {
  readonly kind = 'language';
  override readonly isPanelsOwn = true;

  protected override work(): void {
    const { language } = this.stage;
    const answers = (this.owner.frame.languages ?? []).map((code) => ({
      name: code,
      caption: nameOfLanguage(code),
      tone: code === language.code ? ('accent' as const) : undefined,
      act: () => this.tell({ kind: 'language', code }),
    }));
    new Choice(this, language.say(WORDS.language), '', answers).open();
  }

  protected draw(sketch: Sketch, area: Rect): void {
    const { theme, style } = sketch;
    const code = this.stage.language.code.split(/[-_]/)[0]!.toUpperCase();
    if (this.isPressed) sketch.box(area, { fill: theme.raised });
    sketch.text(code, area, { font: sans(style.small, true), ink: theme.accent, align: 'center' });
  }
}

/** Who is logged in. */
export class UserButton extends FramePart {
  readonly kind = 'user';
  override readonly isPanelsOwn = true;

  override get text(): string {
    const name = this.owner.frame.user?.name ?? '';
    return name === '' ? this.stage.language.say(WORDS.logIn) : name;
  }

  protected override work(): void {
    this.tell({ kind: 'user' });
  }

  protected draw(sketch: Sketch, area: Rect): void {
    const { theme, style } = sketch;
    const ink = this.owner.frame.user?.name ? theme.text : theme.accent;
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
