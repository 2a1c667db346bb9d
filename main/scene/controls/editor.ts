/** Editing one piece of text, with a caret and a selection. */
import type { KeyInput, Rect, Rgb, Shape } from '../contract';
import { clamp } from '../geometry';
import { type Font, measure, textShapes } from '../text/fonts';
import type { Theme } from '../theme';
import { leftEdge } from './captions';
import { characterOf } from './control';
import type { Alignment } from './options';

/** The selection runs between `anchor` and `caret`. */
export interface Edit {
  text: string;
  caret: number;
  anchor: number;
  /** Whether the operator has changed the text since it was last accepted. */
  edited: boolean;
  /** Whether the operator has begun to type, and has neither finished nor cancelled. */
  isUnderWay?: boolean;
}

/** Gives the text and the caret after a stretch is replaced, or `undefined` to refuse the change. */
export type Splicer = (
  before: string,
  typed: string,
  after: string,
  removed: string,
) => readonly [text: string, caret: number] | undefined;

export const newEdit = (text: string): Edit => ({ text, caret: text.length, anchor: text.length, edited: false });

export function accepting(isAllowed: (text: string) => boolean): Splicer {
  return (before, typed, after) =>
    typed === '' || isAllowed(before + typed + after)
      ? [before + typed + after, before.length + typed.length]
      : undefined;
}

/** Tells of each character that is dropped, and of each text that `misfit` has a complaint about. */
export function reporting(
  splice: Splicer,
  misfit: (text: string) => string | undefined,
  refuse: (reason: string) => void,
): Splicer {
  return (...parts) => {
    const result = splice(...parts);
    const reason = result ? misfit(result[0]) : 'That character does not fit.';
    if (reason !== undefined) refuse(reason);
    return result;
  };
}

export function selectAll(edit: Edit): void {
  edit.anchor = 0;
  edit.caret = edit.text.length;
}

export function moveCaret(edit: Edit, to: number, extending = false): void {
  edit.caret = clamp(to, 0, edit.text.length);
  if (!extending) edit.anchor = edit.caret;
}

export function replaceSelection(edit: Edit, typed: string, splice: Splicer): boolean {
  const [from, to] = [Math.min(edit.anchor, edit.caret), Math.max(edit.anchor, edit.caret)];
  const result = splice(edit.text.slice(0, from), typed, edit.text.slice(to), edit.text.slice(from, to));
  edit.isUnderWay = true;
  if (!result) return false;
  edit.edited ||= result[0] !== edit.text;
  edit.text = result[0];
  moveCaret(edit, result[1]);
  return true;
}

/** The next place for the caret, which never lies inside a surrogate pair. */
function beside({ text, caret }: Edit, direction: 1 | -1): number {
  const isPair = (text.codePointAt(direction > 0 ? caret : caret - 2) ?? 0) > 0xffff;
  return clamp(caret + direction * (isPair ? 2 : 1), 0, text.length);
}

/** Gives whether the key is one for editing. An arrow at the end of the text is not, so that it can move the focus. */
export function editKey(edit: Edit, input: KeyInput, splice: Splicer): boolean {
  const { key, shift, control } = input;
  const typed = characterOf(input);
  const isCollapsed = edit.anchor === edit.caret;
  if (typed !== undefined) replaceSelection(edit, typed, splice);
  else if (key === 'Backspace' || key === 'Delete') {
    if (isCollapsed) edit.anchor = beside(edit, key === 'Delete' ? 1 : -1);
    if (!replaceSelection(edit, '', splice)) edit.anchor = edit.caret;
  } else if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const [direction, edge] = key === 'ArrowLeft' ? ([-1, Math.min] as const) : ([1, Math.max] as const);
    if (isCollapsed && beside(edit, direction) === edit.caret) return false;
    moveCaret(edit, isCollapsed || shift ? beside(edit, direction) : edge(edit.anchor, edit.caret), shift);
  } else if (key === 'Home' || key === 'End') moveCaret(edit, key === 'Home' ? 0 : Infinity, shift);
  else if (control && key.toLowerCase() === 'a') selectAll(edit);
  else return false;
  return true;
}

/** The place in a line that is nearest to so many pixels from its start. */
export function indexAt(font: Font, line: string, pixels: number): number {
  let index = 0;
  let used = 0;
  for (const character of line) {
    const advance = measure(font, character);
    if (used + advance / 2 > pixels) break;
    used += advance;
    index += character.length;
  }
  return index;
}

export interface LineStyle {
  readonly font: Font;
  readonly theme: Theme;
  readonly ink: Rgb;
  readonly showsCaret: boolean;
}

/** Where a line starts in a field: by its alignment, or shifted so that the caret is in view. */
export function startOfLine(
  edit: Edit,
  room: Rect,
  { font, showsCaret }: LineStyle,
  align: Alignment = 'left',
): number {
  const width = measure(font, edit.text);
  if (width <= room.width - 2) return leftEdge({ ...room, width: room.width - 2 }, width, align);
  return room.x - (showsCaret ? Math.max(0, measure(font, edit.text.slice(0, edit.caret)) - room.width + 2) : 0);
}

/** A line that starts at `x`, as far as it lies in `room`. The caret does not blink, as a still screen draws nothing. */
export function editShapes(edit: Edit, x: number, room: Rect, { font, theme, ink, showsCaret }: LineStyle): Shape[] {
  const text = edit.text.replace(/\p{Cc}/gu, ' ');
  const top = room.y + (room.height - font.height) / 2;
  const xOf = (index: number): number => x + measure(font, text.slice(0, Math.max(0, index)));
  const from = Math.max(0, indexAt(font, text, room.x - x) - 1);
  const to = indexAt(font, text, room.x + room.width - x) + 1;
  const shapes = textShapes(font, text.slice(from, to), xOf(from), top, ink);
  if (!showsCaret) return shapes;
  const band = { y: top - 1, height: font.height + 2 };
  const [left, right] = [xOf(Math.min(edit.anchor, edit.caret)), xOf(Math.max(edit.anchor, edit.caret))];
  if (right > left)
    shapes.unshift({ kind: 'box', ...band, x: left, width: right - left, fill: theme.accent, opacity: 0.35 });
  if (edit.caret >= 0 && edit.caret <= text.length)
    shapes.push({ kind: 'box', ...band, x: xOf(edit.caret), width: 1.5, fill: theme.accent });
  return shapes;
}
