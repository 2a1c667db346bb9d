/** The controls that only show text. They take neither the focus nor a touch. */
import type { Shape } from '../contract';
import { measure } from '../text/fonts';
import { lineShapes, parseCaption, wrap } from './captions';
import { Captioned, CORNER, type Look } from './control';

export const LINE_PITCH = 1.2;

abstract class Label extends Captioned<{ text: string }> {
  state = { text: '' };

  override get takesFocus(): boolean {
    return false;
  }

  override senseport(): undefined {
    return undefined;
  }
}

export class StaticText extends Label {
  readonly kind = 'static text';

  protected look(): Look {
    const { area, font, tint, options } = this;
    const { text, marked = -1 } = parseCaption(this.caption.replaceAll('\r', ''));
    const pitch = Math.min(font.height * LINE_PITCH, Math.max(font.height, area.height));
    const lines = wrap(font, text, area.width, Math.ceil(area.height / pitch));
    const spare = Math.max(0, area.height - lines.length * pitch);
    const top = area.y + spare * { top: 0, center: 0.5, bottom: 1 }[options.verticalAlign ?? 'top'];
    const shapes = lines.flatMap((line, index) => {
      const caption = {
        text: line.text,
        marked: marked >= line.start && marked < line.start + line.text.length ? marked - line.start : undefined,
      };
      return lineShapes(
        font,
        caption,
        { ...area, y: top + index * pitch, height: pitch, width: area.width + 0.01 },
        this.ink,
        options.align,
      );
    });
    return { face: tint === undefined ? [] : [{ kind: 'box', ...area, fill: tint }], inside: { clip: area, shapes } };
  }
}

export class GroupBox extends Label {
  readonly kind = 'group box';

  /** A group box lies under the controls that it frames, in whatever order they are defined. */
  override get rank(): number {
    return -1;
  }

  protected look(): Look {
    const { area, theme, tint } = this;
    const font = this.options.font ?? { ...this.font, bold: true };
    const caption = parseCaption(this.caption);
    const frame = { ...area, y: area.y + font.height / 2, height: area.height - font.height / 2 };
    const room = {
      x: area.x + 12,
      y: area.y,
      width: Math.min(area.width - 24, measure(font, caption.text) + 1),
      height: font.height,
    };
    const face: Shape[] = [{ kind: 'box', ...frame, radius: CORNER, fill: tint, stroke: theme.outline }];
    if (caption.text === '' || room.width <= 0) return { face };
    const gap: Shape = {
      kind: 'box',
      ...room,
      x: room.x - 5,
      width: room.width + 10,
      fill: tint ?? this.dialog!.backdrop,
    };
    return { face: [...face, gap, ...lineShapes(font, caption, room, this.ink)] };
  }
}
