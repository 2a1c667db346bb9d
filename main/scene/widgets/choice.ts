import type { Rect } from '../contract';
import { clamp } from '../geometry';
import type { Size } from '../objects/region';
import { cut } from './areas';
import { sans, textHeight, textWidth } from './lettering';
import { type KeyDefinition, Prompt } from './prompt';
import type { Sketch } from './sketch';
import type { Tone } from './view';
import type { Widget } from './widget';
import { WORDS } from './words';

/** In fingers. */
const LEAST_WIDTH = 6;
const MOST_WIDTH = 9.5;
const WAYS_OUT = { No: WORDS.no, Cancel: WORDS.cancel, Close: WORDS.close };

export interface Answer {
  /** Also its caption, unless it has one. */
  readonly name: string;
  readonly caption?: string;
  readonly tone?: Tone;
  readonly act: () => void;
}

/** Asks a question, or only tells something. Its first key is the way out. */
export class Choice extends Prompt {
  readonly kind = 'question';
  /** A second Enter must not confirm what the first one asked for. */
  protected pointed: string;

  constructor(
    owner: Widget,
    private readonly question: string,
    private readonly detail: string,
    private readonly answers: readonly Answer[],
    private readonly wayOut: keyof typeof WAYS_OUT = 'Cancel',
  ) {
    super(owner);
    this.pointed = wayOut;
  }

  protected sizeWithin(room: Size): Size {
    const { title, label, padding, finger, gap } = this.style;
    const wanted = Math.max(textWidth(sans(title, true), this.question), textWidth(sans(label), this.detail));
    const least = finger * (this.columns > 2 ? MOST_WIDTH : LEAST_WIDTH);
    const width = Math.min(room.width, clamp(wanted + 4 * padding, least, finger * MOST_WIDTH));
    const { question, detail } = this.heightsAt(width - 3 * padding);
    return { width, height: question + detail + gap * 2 + this.keysHeight + 2.5 * padding };
  }

  protected keysIn(inner: Rect): KeyDefinition[] {
    const { finger, gap } = this.style;
    const { columns, wayOut, owner } = this;
    const [board] = cut(inner, 'bottom', this.keysHeight);
    const width = (board.width + gap) / columns - gap;
    // The way out has the lower left corner, whatever the number of answers.
    const wayOutPlace = this.answers.length === 0 ? 1 : (this.rows - 1) * columns;
    const areaAt = (place: number): Rect => ({
      x: board.x + (place % columns) * (width + gap),
      y: board.y + Math.floor(place / columns) * (finger + gap),
      width,
      height: finger,
    });
    const caption = this.stage.language.say(WAYS_OUT[wayOut]);
    const keys = this.answers.map(({ name, caption = name, tone = 'muted', act }, index): KeyDefinition => {
      const strike = (): void => {
        const mayAct = owner.isOperable;
        this.close();
        if (mayAct) act();
      };
      // A user may be called as a key is.
      const isTaken = name === wayOut || this.answers.findIndex((other) => other.name === name) < index;
      const area = areaAt(index < wayOutPlace ? index : index + 1);
      return { name: isTaken ? `${name} ${index}` : name, caption, tone, area, strike };
    });
    return [{ name: wayOut, caption, tone: 'plain', area: areaAt(wayOutPlace), strike: () => this.close() }, ...keys];
  }

  protected draw(sketch: Sketch, inner: Rect): void {
    const { title, label, padding, gap } = this.style;
    const above = cut(inner, 'bottom', this.keysHeight, gap * 1.5)[1];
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

  private get columns(): number {
    return this.answers.length === 2 || this.answers.length > 3 ? 3 : 2;
  }

  private get rows(): number {
    return Math.ceil((this.answers.length + 1) / this.columns);
  }

  private get keysHeight(): number {
    const { finger, gap } = this.style;
    return this.rows * (finger + gap) - gap;
  }

  private heightsAt(width: number): { question: number; detail: number } {
    const { title, label } = this.style;
    return {
      question: textHeight(sans(title, true), this.question, width),
      detail: textHeight(sans(label), this.detail, width),
    };
  }
}
