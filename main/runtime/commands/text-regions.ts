/** The statements and inquiries of textual regions. */
import type { textBuiltins, textCommands, textEdits } from '../../language/signatures/text-regions';
import { concatenate, Fault, truncate } from '../../language/values';
import { parseColour } from '../../scene/colours';
import { hasLines, lineRange, removeLines as removeEntries } from '../../scene/controls/line-list';
import type { SceneObject } from '../../scene/objects/object';
import { TextualRegion } from '../../scene/objects/textual-region';
import { blank, find, insert, overwrite, remove, removeLines, writeBlock } from '../../scene/text/editing';
import type { Run } from '../../scene/text/runs';
import { type Cell, cellAt, covers, joinLines, rowsOf, type Span, spanOf } from '../../scene/text/spans';
import { addEntries } from './controls';
import type { Builtins, Commands, Clauses } from './implementations';
import { readInto, textual, writeOut } from './region-files';

const span = (region: TextualRegion, kind: string, ends: number[]): Span =>
  spanOf(region.buffer, kind as Span['kind'], ends);
const cellOrCursor = (region: TextualRegion, at: number[] | undefined): Cell =>
  at ? cellAt(at[0]!, at[1]!) : region.cursorCell;

/** Runs an edit, and shows its result. */
function edit(object: SceneObject, change: (region: TextualRegion) => void): void {
  change(textual(object));
  object.modified();
}

export function moveCursor(object: SceneObject, how: string, column: number, line: number): void {
  const region = textual(object);
  const { x, y } = how === 'by' ? region.cursor : { x: 0, y: 0 };
  region.cursorCell = cellAt(truncate(x + column), truncate(y + line));
}

function start({ cursorCell }: TextualRegion, manner: string): Cell {
  return manner === 'insert after' ? { ...cursorCell, column: cursorCell.column + 1 } : cursorCell;
}

function write(region: TextualRegion, manner: string, run: Run): void {
  region.cursorCell = (manner === 'overwrite' ? overwrite : insert)(region.buffer, start(region, manner), run);
}

export const textClauseImplementations: Clauses<typeof textEdits> = {
  moveInCells: ({ object }, how, column, line) => moveCursor(object, how, column, line),
  writeText({ object }, manner, values) {
    if (object.isControl) addEntries(object, values);
    else write(textual(object), manner, { text: values.reduce(concatenate, '') });
  },
  insertFile: ({ object, machine }, name, coloured) => readInto(machine, object, name, coloured, undefined),
  blankBlock: ({ object }, ends) => blank(textual(object).buffer, span(textual(object), 'block', ends)),

  writeSpan({ object }, manner, kind, ends, from) {
    const [region, source] = [textual(object), textual(from)];
    const copied = span(source, kind, ends);
    if (source === region && covers(copied, region.cursorCell))
      throw new Fault(`the cursor of ${region.name} is inside the ${kind} to be copied`);
    const rows = source.copyOf(copied, region.coloured);
    if (kind === 'segment') write(region, manner, joinLines(rows));
    else writeBlock(region.buffer, start(region, manner), rows, manner === 'overwrite');
  },
};

export const textRegions: Commands<typeof textCommands> = {
  removeSpan(_, object, kind, ends) {
    edit(object, (region) => (region.cursorCell = remove(region.buffer, span(region, kind, ends), region.cursorCell)));
  },

  removeLines(_, object, from, to = from) {
    if (hasLines(object)) {
      removeEntries(object, ...lineRange(object, from, to));
      return;
    }
    edit(object, (region) => {
      const { buffer } = region;
      const [first, last] = [Math.min(from, to), Math.min(buffer.bottom, Math.max(from, to))];
      if (first < 1 || first > last) throw new Fault(`${region.name} has no line ${first}`);
      region.cursorCell = removeLines(buffer, first - 1, last - first + 1, region.cursorCell);
    });
  },

  emphasize: (_, object, ends) => edit(object, (region) => (region.emphasis = span(region, 'segment', ends))),
  deemphasize: (_, object) => edit(object, (region) => (region.emphasis = undefined)),
  makeCursorVisible: (_, object, state) => edit(object, (region) => (region.cursorShown = state === 'visible')),

  colourSpan(_, object, kind, ends, foreground, background) {
    const ink = {
      ...(foreground !== undefined && { foreground: parseColour(foreground) }),
      ...(background !== undefined && { background: parseColour(background) }),
    };
    edit(object, (region) => region.colourSpan(span(region, kind, ends), ink));
  },

  find(machine, object, wanted) {
    machine.found = false;
    const region = textual(object);
    const hit = find(region.buffer, region.cursorCell, wanted);
    if (!hit) return;
    machine.found = true;
    edit(region, () => (region.cursorCell = hit));
  },

  read: readInto,
  write: writeOut,
};

export const textValues: Builtins<typeof textBuiltins> = {
  textualSpan(_, object, kind, ends) {
    const region = textual(object);
    const rows = rowsOf(region.buffer, span(region, kind, ends));
    return concatenate('', rows.map(({ text }) => text).join('\n'));
  },
  textualLine: (_, object, line) =>
    hasLines(object) ? (object.live().list.lines[line - 1]?.text ?? '') : textual(object).buffer.line(line - 1).text,
  'column size': (_, object) => truncate(Math.round(textual(object).cellSize.width)),
  'line size': (_, object) => truncate(Math.round(textual(object).cellSize.height)),
  'foreground at': (_, object, at) => textual(object).inkAt(cellOrCursor(textual(object), at)).foreground,
  'background at': (_, object, at) => textual(object).inkAt(cellOrCursor(textual(object), at)).background,
  // Text is never kept as double-byte pairs here.
  'type at': () => 'SBCS',
  found: (machine) => machine.found,
};
