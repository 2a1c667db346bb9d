import type { Input, KeyInput, Rect, Shape } from '../contract';
import { lineShapes } from '../controls/captions';
import { CORNER, type Look } from '../controls/control';
import { glyph, type Glyph } from '../frame/glyphs';
import { centreOf, clamp, contains, grow, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import type { SceneObject } from '../objects/object';
import { Popup } from './popup';

/** A row's keys are parted by blanks. A word is a key with a job, and a number after it is its width in keys.
 * `{}` is a row of the language's letters. */
const PAGES = {
  numbers: ['7 8 9 Erase', '4 5 6 Clear', '1 2 3 Hide', '- 0 . Done'],
  small: [
    '1 2 3 4 5 6 7 8 9 0 Erase',
    '{} -',
    '{} / Clear',
    'Shift {} , . Break',
    'Signs Hide Space5 Left Right Done2',
  ],
  signs: [
    '! " # $ % & \' ( ) * Erase',
    '+ : ; < = > ? @ [ ] \\',
    '^ _ ` { | } ~ ° µ ± Clear',
    'Shift ä ö ü ß é è à ç ñ Break',
    'Letters Hide Space5 Left Right Done2',
  ],
};

const SENT: Readonly<Record<string, string>> = {
  Erase: 'Backspace',
  Space: ' ',
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
  Break: 'Enter',
};
const GLYPHS: Readonly<Record<string, Glyph>> = {
  Erase: 'erase',
  Shift: 'shift',
  Left: 'left',
  Right: 'right',
  Hide: 'down',
  Break: 'enter',
};
const LABELS: Readonly<Record<string, string>> = { Signs: '#+=', Letters: 'abc', Space: '' };
// In pixels of a grid 480 high.
const KEY_HEIGHT = 46;
const NUMBER_WIDTH = 68;
const GAP = 4;

export function isKeyName(name: string): boolean {
  return (
    name.length === 1 ||
    Object.values(PAGES)
      .flat()
      .join(' ')
      .split(/\d? |\d$/)
      .includes(name)
  );
}

interface Cap {
  readonly name: string;
  readonly row: number;
  readonly area: Rect;
}

/** Keys for a panel that has none. They type into the control with the focus, and never cover it. */
export class OnScreenKeys extends Popup {
  readonly kind = 'on-screen keys';
  private page: keyof typeof PAGES;
  private isShifted = false;
  private held?: string;
  /** The place of the key that the arrows have reached. */
  private pointed: { row: number; x: number };

  constructor(override readonly owner: SceneObject) {
    super(owner.stage);
    this.page = owner.keysWanted === 'numbers' ? 'numbers' : 'small';
    this.pointed = { row: 1, x: this.area.x + this.area.width * (this.page === 'numbers' ? 0.375 : 0.5) };
  }

  get area(): Rect {
    const { touchScale, desktop } = this.stage;
    const screen = desktop.senseport();
    const field = grow(this.owner.typingArea ?? this.owner.senseport() ?? this.owner.wholeArea!, GAP);
    const height = PAGES[this.page].length * KEY_HEIGHT * touchScale + GAP;
    if (this.page === 'numbers') return this.beside(field, 4 * NUMBER_WIDTH * touchScale + GAP, height);
    const near = this.beside(field, screen.width, height);
    return { ...near, y: near.y > field.y ? screen.height - near.height : 0 };
  }

  private get caps(): Cap[] {
    const { x, y, width, height } = grow(this.area, -GAP / 2);
    const { letters } = this.stage.language;
    const rows = PAGES[this.page].map((row, index) =>
      row
        .replace('{}', () => [...letters[index - 1]!].join(' '))
        .replace('Break', this.owner.keysWanted === 'lines' ? 'Break' : '_')
        .split(' '),
    );
    return rows.flatMap((words, row) => {
      const keys = words
        .map((word) => /^(\p{L}{2,}|.)(\d?)$/u.exec(word)!)
        .map(([, name, span]) => ({ name: name!, span: Number(span) || 1 }));
      const unit = width / keys.reduce((sum, { span }) => sum + span, 0);
      let left = x;
      return keys.map(({ name, span }) => ({
        name,
        row,
        area: {
          x: (left += span * unit) - span * unit,
          y: y + (row * height) / rows.length,
          width: span * unit,
          height: height / rows.length,
        },
      }));
    });
  }

  private get pointedCap(): Cap {
    const row = this.caps.filter((cap) => cap.row === this.pointed.row);
    return row.findLast(({ area }) => area.x <= this.pointed.x) ?? row[0]!;
  }

  /** The key that an input strikes, with "0" for any character; "" if it only leads to one. */
  disguise(input: Input): string | undefined {
    const isKeypad = input.kind === 'key' && input.phase !== 'up' && this.stage.focus.ringShown;
    if (isKeypad && input.key.startsWith('Arrow')) return '';
    const isTouch = input.kind === 'pointer' && input.phase === 'down' && contains(this.area, input);
    if (!isTouch && !(isKeypad && input.key === 'Enter')) return undefined;
    const name =
      (input.kind === 'pointer' ? this.caps.find(({ area }) => contains(area, input)) : this.pointedCap)?.name ?? '';
    return name.length === 1 || name === 'Space' ? '0' : ['Shift', 'Signs', 'Letters'].includes(name) ? '' : name;
  }

  hold(point: Point): Gesture | undefined {
    const name = this.caps.find(({ area }) => contains(area, point))?.name;
    if (name === undefined) return undefined;
    // A key that lit up would show a password to whoever is watching.
    this.held = this.owner.options?.password ? undefined : name;
    this.strike(name);
    const end = (): void => {
      this.held = undefined;
      this.repaint();
    };
    // A recording holds one strike for each touch on a password's keys.
    const repeats = ['Erase', 'Left', 'Right'].includes(name) && !this.owner.options?.password;
    return repeats ? { end, repeat: () => this.strike(name) } : { end };
  }

  /** The arrows go round, so that no key is far from any other. */
  key({ key }: KeyInput): boolean {
    const { pointedCap: cap, pointed } = this;
    const rows = PAGES[this.page].length;
    const row = this.caps.filter((each) => each.row === cap.row);
    const around = (index: number, step: number, count: number): number => (index + step + count) % count;
    if (key === 'Escape') this.close();
    else if (!this.stage.focus.ringShown) return false;
    else if (key === 'Enter') this.strike(cap.name);
    else if (key === 'ArrowUp' || key === 'ArrowDown')
      pointed.row = around(pointed.row, key === 'ArrowUp' ? -1 : 1, rows);
    else if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const index = row.findIndex(({ name }) => name === cap.name);
      pointed.x = centreOf(row[around(index, key === 'ArrowLeft' ? -1 : 1, row.length)]!.area).x;
    } else return false;
    this.repaint();
    return true;
  }

  protected look(): Look {
    const theme = this.owner.parent!.theme ?? this.stage.theme;
    const pointed = this.stage.focus.ringShown ? this.pointedCap.name : undefined;
    const face = this.caps.flatMap(({ name, area: whole }): Shape[] => {
      const area = grow(whole, -GAP / 2);
      const isStrong = name === 'Done' || (name === 'Shift' && this.isShifted);
      const plain = name.length === 1 || name === 'Space' ? theme.field : theme.raised;
      const isHeld = name === this.held;
      const fill = isHeld ? theme.pressed : isStrong ? theme.accent : plain;
      const ink = isStrong && !isHeld ? theme.onAccent : theme.text;
      const font = {
        family: 'sans',
        height: clamp(area.height * (name.length > 1 ? 0.36 : 0.5), 8, area.width * 0.6),
        bold: name.length > 1,
      } as const;
      const sign = GLYPHS[name];
      return [
        {
          kind: 'box',
          ...area,
          radius: CORNER,
          fill,
          stroke: name === pointed ? theme.text : theme.rule,
          thickness: name === pointed ? 3 : 1,
        },
        ...(sign
          ? [glyph(sign, area, ink)]
          : lineShapes(font, { text: LABELS[name] ?? this.characterOf(name) }, area, ink, 'center')),
      ];
    });
    return {
      face: [{ kind: 'box', ...this.area, radius: CORNER, fill: theme.surface, stroke: theme.outline }, ...face],
    };
  }

  private characterOf(name: string): string {
    return this.isShifted && name.toUpperCase().length === 1 ? name.toUpperCase() : name;
  }

  strike(name: string): void {
    const { owner } = this;
    const send = (key: string, control = false): boolean | undefined =>
      owner.key?.({ kind: 'key', phase: 'down', key, control });
    this.repaint();
    if (name === 'Shift') this.isShifted = !this.isShifted;
    else if (name === 'Signs' || name === 'Letters') this.page = name === 'Signs' ? 'signs' : 'small';
    else if (name === 'Hide' || name === 'Done') {
      this.close();
      if (name === 'Done') this.stage.focus.finishEditing();
    } else if (name === 'Clear') {
      send('a', true);
      send('Backspace');
    } else {
      send(SENT[name] ?? this.characterOf(name));
      if (name.length === 1) this.isShifted = false;
    }
  }
}
