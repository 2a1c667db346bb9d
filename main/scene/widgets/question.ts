import type { Rect } from '../contract';
import { clamp } from '../geometry';
import type { Size } from '../objects/region';
import { cut } from './areas';
import { sans, textHeight, textWidth } from './lettering';
import { type KeyDefinition, Prompt } from './prompt';
import type { Sketch } from './sketch';
import type { Widget } from './widget';
import { WORDS } from './words';

/** In fingers. */
const LEAST_WIDTH = 6;
const MOST_WIDTH = 9.5;

/** Asks Yes or No. Without `act` it only tells, and has one key to close it. */
export class Question extends Prompt {
  readonly kind = 'question';
  /** A second Enter must not confirm what the first one asked for. */
  protected pointed = 'No';

  constructor(
    owner: Widget,
    private readonly question: string,
    private readonly detail: string,
    private readonly act?: () => void,
  ) {
    super(owner);
  }

  protected sizeWithin(room: Size): Size {
    const { title, label, padding, finger, gap } = this.style;
    const wanted = Math.max(textWidth(sans(title, true), this.question), textWidth(sans(label), this.detail));
    const width = Math.min(room.width, clamp(wanted + 4 * padding, finger * LEAST_WIDTH, finger * MOST_WIDTH));
    const { question, detail } = this.heightsAt(width - 3 * padding);
    return { width, height: question + detail + gap * 2 + finger + 2.5 * padding };
  }

  protected keysIn(inner: Rect): KeyDefinition[] {
    const { finger, gap } = this.style;
    const { act } = this;
    const [row] = cut(inner, 'bottom', finger);
    const [left, right] = cut(row, 'left', (row.width - gap) / 2, gap);
    const no = { name: 'No', tone: 'plain', strike: () => this.close() } as const;
    if (!act) return [{ ...no, caption: WORDS.close, area: right }];
    const strike = (): void => {
      const mayAct = this.owner.isOperable;
      this.close();
      if (mayAct) act();
    };
    return [
      { ...no, caption: WORDS.no, area: left },
      { name: 'Yes', caption: WORDS.yes, tone: 'accent', area: right, strike },
    ];
  }

  protected draw(sketch: Sketch, inner: Rect): void {
    const { title, label, padding, finger, gap } = this.style;
    const above = cut(inner, 'bottom', finger, gap * 1.5)[1];
    const room = {
      x: above.x + padding / 2,
      y: above.y + padding / 2,
      width: above.width - padding,
      height: above.height - padding / 2,
    };
    const { question, detail } = this.heightsAt(room.width);
    const [head, rest] = cut(room, 'top', ((room.height - gap / 2) * question) / (question + detail || 1), gap / 2);
    sketch.text(this.question, head, { font: sans(title, true), ink: this.theme.text });
    sketch.text(this.detail, rest, { font: sans(label), ink: this.theme.muted, drop: 'top' });
  }

  private heightsAt(width: number): { question: number; detail: number } {
    const { title, label } = this.style;
    return {
      question: textHeight(sans(title, true), this.question, width),
      detail: textHeight(sans(label), this.detail, width),
    };
  }
}
