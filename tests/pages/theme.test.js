import { describe, expect, it } from 'vitest';
import { centreOf, contains } from '../../main/scene/geometry';
import { measure } from '../../main/scene/text/fonts';
import { contrast, THEMES, wash, withAccent } from '../../main/scene/theme';
import { inkOf } from './geometry';
import { SIZES } from './operator';
import { specimen, SPECIMEN_NAMES } from './specimens';

/** Each text that is drawn too faintly on the box behind it. WCAG exempts what is greyed. */
function faintTexts(theme) {
  return SPECIMEN_NAMES.flatMap((name) => {
    const on = specimen(name, SIZES[1], theme);
    on.draw();
    const shapes = on.display.shapes();
    return shapes.flatMap((shape, index) => {
      if (shape.kind !== 'text' || shape.fill === theme.disabled) return [];
      const middle = centreOf(inkOf(shape));
      const isBehind = (box) => box.kind === 'box' && box.fill !== undefined && !box.opacity && contains(box, middle);
      return contrast(shape.fill, shapes.slice(0, index).findLast(isBehind).fill) < 4.5
        ? [`${name}: ${shape.text}`]
        : [];
    });
  });
}

it('contrast is measured as WCAG defines it', () => {
  expect(contrast(0x000000, 0xffffff)).toBeCloseTo(21);
  expect(contrast(0xffffff, 0x767676)).toBeCloseTo(4.54, 2);
});

describe.each(Object.entries(THEMES))('the %s theme', (_, theme) => {
  it('has a contrast of 4.5 for every text of the gallery', () => {
    expect(faintTexts(theme)).toEqual([]);
  });

  it('has a contrast of 3 for levels, borders and the ring', () => {
    const { level, rule, warningMark, warningFill, danger, dangerFill, outline, accent, card, inset, text, ground } =
      theme;
    const pairs = [
      [level, rule],
      [warningMark, warningFill],
      [danger, dangerFill],
      [outline, card],
      [outline, inset],
      [accent, ground],
      [text, ground],
    ];
    expect(pairs.filter(([one, other]) => contrast(one, other) < 3)).toEqual([]);
  });

  it.each([0xffff00, 0x000000, 0xffffff, 0x808080, 0x00a3a3, 0xe20074, 0x000080])(
    'stays legible with the accent %d',
    (accent) => {
      expect(faintTexts(withAccent(theme, accent))).toEqual([]);
    },
  );

  it('makes any accent legible, as ink and as a face', () => {
    const colours = Array.from({ length: 4096 }, (_, n) => (((n & 0xf00) << 8) | ((n & 0xf0) << 4) | (n & 0xf)) * 17);
    const faint = colours.filter((wanted) => {
      const { accent, ground, card, inset, onAccent } = withAccent(theme, wanted);
      return [ground, card, inset, onAccent, wash(theme, accent)].some((other) => contrast(accent, other) < 4.5);
    });
    expect(faint).toEqual([]);
  });

  it('keeps an accent that is legible as it is', () => {
    expect(withAccent(theme, theme.accent).accent).toBe(theme.accent);
  });
});

it('arrows and symbols have the widths of the font that draws them', () => {
  const widths = [...'→✓⚠'].map((symbol) => Math.round(measure({ family: 'sans', height: 100 }, symbol)));
  expect(widths).toEqual([84, 84, 90]);
});
