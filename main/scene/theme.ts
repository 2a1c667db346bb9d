import type { Rgb } from './contract';

/** The colours of what the panel draws itself: frames, controls, menus and pages. */
export interface Theme {
  /** Behind controls. */
  readonly surface: Rgb;
  /** Inside fields and lists. */
  readonly field: Rgb;
  /** Buttons, title bars and headings. */
  readonly raised: Rgb;
  readonly pressed: Rgb;
  readonly outline: Rgb;
  /** Grid lines and separators. */
  readonly rule: Rgb;
  readonly text: Rgb;
  readonly disabled: Rgb;
  readonly accent: Rgb;
  readonly onAccent: Rgb;
  readonly danger: Rgb;
  /** Behind a page, a card or a widget on it, and a widget inside a card. */
  readonly ground: Rgb;
  readonly card: Rgb;
  readonly inset: Rgb;
  /** Labels, units and scales. */
  readonly muted: Rgb;
  /** The filled part of a bar or a dial, and a lit lamp. It is calm, as most readings are normal. */
  readonly level: Rgb;
  /** Like `danger`, only for the abnormal: as text, as a border or a level, and behind the whole widget or row. */
  readonly warning: Rgb;
  readonly warningMark: Rgb;
  readonly warningFill: Rgb;
  readonly dangerFill: Rgb;
}

export const THEMES = {
  light: {
    surface: 0xf1f4f8,
    field: 0xffffff,
    raised: 0xdde3ec,
    pressed: 0xb9c4d3,
    outline: 0x66758a,
    rule: 0xcdd5e0,
    text: 0x111a26,
    disabled: 0x8793a3,
    accent: 0x1557d6,
    onAccent: 0xffffff,
    danger: 0xc21d1d,
    ground: 0xe6eaf0,
    card: 0xffffff,
    inset: 0xf1f4f8,
    muted: 0x4f5d70,
    level: 0x4a607c,
    warning: 0x8f4d00,
    warningMark: 0xcc7a00,
    warningFill: 0xfff6dc,
    dangerFill: 0xfdecec,
  },
  dark: {
    surface: 0x1a2635,
    field: 0x0e1621,
    raised: 0x2c3e55,
    pressed: 0x486180,
    outline: 0x8496ad,
    rule: 0x33455c,
    text: 0xf4f7fb,
    disabled: 0x72839a,
    accent: 0x6aa9ff,
    onAccent: 0x06101f,
    danger: 0xff8585,
    ground: 0x0e1621,
    card: 0x1a2635,
    inset: 0x223144,
    muted: 0xa9b8cb,
    level: 0xa3b9d4,
    warning: 0xffc53d,
    warningMark: 0xffc53d,
    warningFill: 0x2b2514,
    dangerFill: 0x361c24,
  },
} satisfies Record<string, Theme>;

/** WCAG's least contrast for text, at level AA. */
const LEGIBLE = 4.5;
const CHANNELS = [16, 8, 0];

function luminance(rgb: Rgb): number {
  const [red = 0, green = 0, blue = 0] = CHANNELS.map((shift) => {
    const level = ((rgb >> shift) & 255) / 255;
    return level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's contrast ratio, from 1 to 21. */
export function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** `share` is how much of `added` goes in, from 0 to 1. */
export function mix(base: Rgb, added: Rgb, share: number): Rgb {
  return CHANNELS.reduce((rgb, shift) => {
    const level = ((base >> shift) & 255) * (1 - share) + ((added >> shift) & 255) * share;
    return rgb | (Math.round(level) << shift);
  }, 0);
}

/** A card with a trace of a colour, on which that colour can still be read. */
export const wash = ({ card }: Theme, colour: Rgb): Rgb => mix(card, colour, 0.1);

/** The theme with another accent, which is darkened or lightened as little as makes it legible. */
export function withAccent(theme: Theme, wanted: Rgb): Theme {
  const { ground, card, inset, surface, field, onAccent, text } = theme;
  const extreme = luminance(text) > luminance(card) ? 0xffffff : 0x000000;
  const isLegible = (accent: Rgb): boolean =>
    [ground, card, inset, surface, field, onAccent, wash(theme, accent)].every(
      (behind) => contrast(accent, behind) >= LEGIBLE,
    );
  const shades = Array.from({ length: 50 }, (_, step) => mix(wanted, extreme, step / 50));
  return { ...theme, accent: shades.find(isLegible) ?? extreme };
}
