/** Reading files into regions, and writing regions to files. */
import { Fault } from '../../language/values';
import { parseColour, rgbOf } from '../../scene/colours';
import { hasLines } from '../../scene/controls/line-list';
import { ImageRegion } from '../../scene/objects/image-region';
import type { SceneObject } from '../../scene/objects/object';
import { TextualRegion } from '../../scene/objects/textual-region';
import type { Image } from '../../scene/pictures/image';
import { bitmapOf } from '../../scene/pictures/region-bitmap';
import { decodeColoured, encodeColoured } from '../../scene/text/coloured-file';
import { insert } from '../../scene/text/editing';
import { EMPTY, type Ink, join, type Run } from '../../scene/text/runs';
import { joinLines } from '../../scene/text/spans';
import { FileFailure, type Files, type WriteMode } from '../files';
import type { Machine } from '../machine';
import { addEntries } from './controls';
import { having } from './implementations';
import { readRows, writeRows } from './table-files';
import { table } from './table-parts';

export const textual = (object: SceneObject): TextualRegion => having('lines of text', TextualRegion, object);

/** Sets `ioerror` by whether the work succeeds. */
export function withFile(machine: Machine, work: (files: Files) => void): void {
  machine.ioerror = true;
  work(machine.host.files);
  machine.ioerror = false;
}

/** Every line ends in a line feed, whatever it ended in. */
function readLines(files: Files, name: string): string {
  const text = files.readText(name).replace(/\r\n?/g, '\n');
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

/** What a coloured file lacks if its last line, or even its last character, is unfinished. */
function missingEnd(files: Files, name: string, lineEnd: Uint8Array): number[] {
  files.writeBytes(name, new Uint8Array(), 'append');
  const bytes = files.readBytes(name);
  if (bytes.length % 2 === 1) return [lineEnd[1]!, ...(bytes.at(-1) === lineEnd[0] ? [] : lineEnd)];
  return bytes.length === 0 || bytes.at(-2) === lineEnd[0] ? [] : [...lineEnd];
}

function writeColoured(files: Files, name: string, run: Run, plain: Required<Ink>, mode: WriteMode): void {
  const lacking = /[^\0-\xff]/u.exec(run.text)?.[0];
  if (lacking) throw new Fault(`cannot write "${name}": a coloured file holds only Latin-1, which has no "${lacking}"`);
  const body = encodeColoured(run, plain);
  const ending = mode === 'append' ? missingEnd(files, name, encodeColoured({ text: '\n' }, plain)) : [];
  const bytes = new Uint8Array(ending.length + body.length);
  bytes.set(ending);
  bytes.set(body, ending.length);
  files.writeBytes(name, bytes, mode);
}

interface FileFormat {
  read(machine: Machine, object: SceneObject, name: string, coloured: boolean, map: string | undefined): void;
  write?(machine: Machine, object: SceneObject, name: string, coloured: boolean, mode: WriteMode): void;
}

/** The kinds with a file format of their own. Any other reads a file as entries, and is written as a bitmap. */
const FORMATS: Readonly<Record<string, FileFormat>> = {
  'image region': { read: (machine, object, name, _, map) => loadImage(machine, object, name, map, true) },
  'textual region': {
    read({ host: { files } }, object, name, coloured) {
      const region = textual(object);
      let run: Run = coloured ? decodeColoured(files.readBytes(name)) : { text: readLines(files, name) };
      if (run.text !== '' && !run.text.endsWith('\n')) run = join([run, { text: '\n' }]);
      region.cursorCell = insert(region.buffer, region.cursorCell, region.coloured ? run : { text: run.text });
      region.modified();
    },
    write({ host: { files } }, object, name, coloured, mode) {
      const { buffer, foreground, background } = textual(object);
      const lines = buffer.all().slice(0, buffer.bottom);
      if (coloured) writeColoured(files, name, joinLines([...lines, EMPTY]), { foreground, background }, mode);
      else files.writeText(name, lines.map(({ text }) => `${text}\r\n`).join(''), mode);
    },
  },
  table: {
    read: (machine, object, name) => readRows(machine, table(object), name),
    write: (machine, object, name, _, mode) => writeRows(machine, table(object), name, mode),
  },
};

/** A name without an extension is tried with `.BMP` first. */
function readImage(files: Files, name: string): Image {
  try {
    if (!/\.[^\\/]*$/.test(name)) return files.readImage(`${name}.BMP`);
  } catch (thrown) {
    if (!(thrown instanceof FileFailure && thrown.trouble === 'missing')) throw thrown;
  }
  return files.readImage(name);
}

export function loadImage(
  { host, program }: Machine,
  object: SceneObject,
  name: string,
  map: string | undefined,
  isRead: boolean,
): void {
  const colours = (map === undefined ? [] : program.imageMaps.get(map)!).map((colour) => rgbOf(parseColour(colour)));
  const replacements = colours.flatMap((old, index) => (index % 2 ? [] : [[old, colours[index + 1]!] as const]));
  having('image', ImageRegion, object).show(readImage(host.files, name), replacements, isRead);
}

export function readInto(
  machine: Machine,
  object: SceneObject,
  name: string,
  coloured: boolean,
  map: string | undefined,
): void {
  withFile(machine, (files) => {
    const format = FORMATS[object.kind];
    if (map !== undefined && object.kind !== 'image region') throw object.lacks('image to which a map could apply');
    if (format) format.read(machine, object, name, coloured, map);
    else if (object.addEntries !== undefined || hasLines(object))
      for (const [, line] of readLines(files, name).matchAll(/([^\n]*)\n/g)) addEntries(object, [line!]);
    else throw object.lacks('contents that can be read from a file');
  });
}

export function writeOut(
  machine: Machine,
  object: SceneObject,
  name: string,
  coloured: boolean,
  manner: string | undefined,
): void {
  withFile(machine, (files) => {
    const format = FORMATS[object.kind];
    const mode = manner === 'append' ? 'append' : manner === 'destructive' ? 'replace' : 'create';
    if (format?.write) format.write(machine, object, name, coloured, mode);
    else if (manner === 'append') throw new Fault('a bitmap cannot be appended to a file');
    else files.writeBitmap(name, bitmapOf(object));
  });
}
