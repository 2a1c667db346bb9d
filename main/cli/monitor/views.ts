/** Where the monitor's lines go: to a pipe, or to a terminal with a table of points and a prompt at its foot. */
import { clearScreenDown, createInterface, cursorTo, type Interface, moveCursor } from 'node:readline';
import type { Readings } from '../../adapters/adapter';
import { escapeControls, printable } from '../../language/escapes';
import { unguardTerminal } from '../../records/terminal';
import { PointLines, type Reading, textOfValue } from '../../tags/readings';

/** Received, sent, decoded, trouble, and the monitor's own words. */
export type Sign = '<' | '>' | '=' | '!' | '#';

export interface View {
  line(sign: Sign, text: string, time?: Date): void;
  readings(readings: Readings): void;
  /** The link's state, and what it has dropped. Each change has also been given as a line. */
  status(text: string): void;
  /** No value read so far holds any longer. */
  lost(): void;
  close(): void;
}

export interface Typist {
  typed(line: string): void;
  quit(): void;
}

/** All text passes here, so that no instrument can drive the terminal. */
const harmless = (text: string): string => printable(escapeControls(text));

function stamped(sign: Sign, text: string, time = new Date()): string {
  const clock = `${time.toTimeString().slice(0, 8)}.${String(time.getMilliseconds()).padStart(3, '0')}`;
  return `${clock} ${sign} ${harmless(text)}`;
}

/** Tells of a point when its value changes. The end of standard input does not end the monitor. */
export function pipeView(typist: Typist): View {
  const points = new PointLines();
  const input = createInterface({ input: process.stdin }).on('line', (line) => typist.typed(line));
  const line: View['line'] = (sign, text, time) => process.stdout.write(`${stamped(sign, text, time)}\n`);
  return {
    line,
    readings(readings) {
      for (const text of points.linesOf('', readings).split('\n').slice(0, -1)) line('=', text);
    },
    status: () => undefined,
    lost: () => points.forget(),
    close() {
      input.close();
      process.stdin.destroy();
    },
  };
}

const PROMPT = 'send> ';
const DRAW_MS = 50;
const AGE_MS = 1000;
/** Of the lines that come between two drawings, so that a flood cannot hold up the keys. */
const MOST_LINES = 200;
const STYLES = { '<': 0, '>': 36, '=': 32, '!': 31, '#': 2 };

function styled(sign: Sign, text: string): string {
  return process.stdout.hasColors() ? `\x1b[${STYLES[sign]}m${text}\x1b[0m` : text;
}

/** The foot is part of readline's prompt, so editing, history and resizing keep it in place. */
export class TerminalView implements View {
  private readonly input: Interface;
  private readonly points = new Map<string, { reading?: Exclude<Reading, { kind: 'written' }>; at: number }>();
  private readonly ageing = setInterval(() => this.points.size > 0 && this.drawSoon(), AGE_MS);
  private lines: string[] = [];
  private leftOut = 0;
  private state = '';
  private footRows = 0;
  private timer?: NodeJS.Timeout;

  constructor(typist: Typist, pointNames: readonly string[]) {
    unguardTerminal(process.stdout);
    for (const name of pointNames) this.points.set(name, { at: 0 });
    this.input = createInterface({ input: process.stdin, output: process.stdout, prompt: '' });
    this.input.on('close', () => typist.quit());
    this.input.on('line', (line) => {
      this.erase(this.footRows + Math.floor((PROMPT.length + line.length) / this.columns) + 1);
      this.input.prompt();
      typist.typed(line);
    });
  }

  line(sign: Sign, text: string, time?: Date): void {
    if (this.lines.length < MOST_LINES) this.lines.push(`${styled(sign, stamped(sign, text, time))}\n`);
    else this.leftOut++;
    this.drawSoon();
  }

  readings(readings: Readings): void {
    for (const reading of readings) {
      if (reading.kind !== 'written') this.points.set(reading.point, { reading, at: performance.now() });
    }
    this.drawSoon();
  }

  status(text: string): void {
    this.state = text;
    this.drawSoon();
  }

  lost(): void {
    for (const name of this.points.keys()) this.points.set(name, { at: 0 });
  }

  close(): void {
    clearInterval(this.ageing);
    clearTimeout(this.timer);
    this.erase(this.input.getCursorPos().rows);
    process.stdout.write(this.lines.join(''));
    this.input.close();
  }

  private get columns(): number {
    return process.stdout.columns || 80;
  }

  private drawSoon(): void {
    this.timer ??= setTimeout(() => this.draw(), DRAW_MS);
  }

  private erase(rowsAbove: number): void {
    moveCursor(process.stdout, 0, -rowsAbove);
    cursorTo(process.stdout, 0);
    clearScreenDown(process.stdout);
  }

  private draw(): void {
    const { rows } = this.input.getCursorPos();
    const foot = this.foot();
    if (this.leftOut > 0) this.lines.push(`${stamped('#', `${this.leftOut} lines are left out; a pipe gets all`)}\n`);
    process.stdout.cork();
    this.erase(rows);
    // readline moves up by as many rows before it draws the prompt.
    process.stdout.write(this.lines.join('') + '\n'.repeat(rows));
    this.input.setPrompt([...foot, PROMPT].join('\n'));
    this.input.prompt(true);
    process.stdout.uncork();
    this.footRows = foot.length;
    this.lines = [];
    this.leftOut = 0;
    this.timer = undefined;
  }

  private foot(): string[] {
    const width = this.columns - 1;
    const row = (sign: Sign, text: string): string => styled(sign, harmless(text).slice(0, width));
    const nameWidth = Math.max(0, ...[...this.points.keys()].map(({ length }) => length));
    const rows = [...this.points].map(([name, { reading, at }]) => {
      const age = Math.floor((performance.now() - at) / 1000);
      const value = reading?.kind === 'value' ? textOfValue(reading.value) : '---';
      const note = reading?.kind === 'error' ? reading.cause : reading && age > 1 ? `${age} s ago` : '';
      return row(reading?.kind === 'error' ? '!' : '=', `${name.padEnd(nameWidth)}  ${value.padStart(12)}  ${note}`);
    });
    const room = Math.max(1, Math.floor(((process.stdout.rows || 24) * 2) / 3) - 2);
    if (rows.length > room)
      rows.splice(room - 1, Infinity, row('#', `${rows.length - room + 1} more points need a taller window`));
    return [row('#', `── ${this.state} `.padEnd(width, '─')), ...rows];
  }
}
