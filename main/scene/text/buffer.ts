import { SCENE_LIMITS, SceneError } from '../error';
import { EMPTY, type Run } from './runs';

/** The memory of a line, and of a coloured character, counted in plain characters. */
const LINE_WEIGHT = 48;
const INK_WEIGHT = 8;
/** More arguments than this could overflow the stack. */
const MOST_SPLICED = 10_000;

const weightOf = ({ text, inks }: Run): number => LINE_WEIGHT + text.length * (inks ? INK_WEIGHT : 1);

/** The lines of a textual region. Here lines and columns count from 0. An edit costs only the lines that it changes. */
export class TextBuffer {
  private lines: Run[] = [];
  /** How many lines have each length. */
  private readonly lengths = new Map<number, number>();
  private longest: number | undefined = 0;

  /** `total` is shared by all the textual regions of a scene. */
  constructor(private readonly total: { characters: number }) {}

  /** Counts the empty line after a final line feed. */
  get length(): number {
    return this.lines.length;
  }

  /** The number of the last line of text, counting from 1. */
  get bottom(): number {
    return this.lines.length - (this.lines.at(-1)?.text === '' ? 1 : 0);
  }

  get right(): number {
    return (this.longest ??= [...this.lengths.keys()].reduce((most, length) => Math.max(most, length), 0));
  }

  line(index: number): Run {
    return this.lines[index] ?? EMPTY;
  }

  all(): readonly Run[] {
    return this.lines;
  }

  /** Throws unless there is room for so many more lines and characters. */
  reserve(lines: number, characters: number): void {
    if (this.total.characters + Math.max(0, lines) * LINE_WEIGHT + characters <= SCENE_LIMITS.characters) return;
    throw new SceneError('the textual regions are full; use "remove" or "clear" to drop old text');
  }

  /** Replaces `count` lines, after adding empty ones if the text ends before `start`. */
  splice(start: number, count: number, replacements: readonly Run[]): void {
    const missing = replacements.length > 0 ? Math.max(0, start - this.lines.length) : 0;
    const removed = this.lines.slice(start, start + count);
    const sum = (runs: readonly Run[]): number => runs.reduce((weight, run) => weight + weightOf(run), 0);
    this.reserve(missing, sum(replacements) - sum(removed));
    for (let index = 0; index < missing; index++) this.count((this.lines[this.lines.length] = EMPTY), 1);
    for (const run of replacements) this.count(run, 1);
    for (const run of removed) this.count(run, -1);
    if (replacements.length <= MOST_SPLICED) this.lines.splice(start, count, ...replacements);
    else this.lines = this.lines.slice(0, start).concat(replacements, this.lines.slice(start + count));
  }

  private count(run: Run, change: 1 | -1): void {
    const { length } = run.text;
    const lines = (this.lengths.get(length) ?? 0) + change;
    this.total.characters += change * weightOf(run);
    if (lines > 0) this.lengths.set(length, lines);
    else this.lengths.delete(length);
    if (this.longest === undefined) return;
    if (lines > 0) this.longest = Math.max(this.longest, length);
    else if (length === this.longest) this.longest = undefined;
  }
}
