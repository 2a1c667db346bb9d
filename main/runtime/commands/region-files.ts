/** Reading files into regions, and writing regions to files. */
import { sourceFile } from '../../language/source';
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
import { EMPTY, join, type Run } from '../../scene/text/runs';
import { joinLines } from '../../scene/text/spans';
import { FileFailure, type Files, type WriteMode } from '../files';
import type { Machine } from '../machine';
import { addEntries } from './controls';
import { having } from './implementations';
import { table } from './table-parts';
import { readRows, textOfTable } from './tables';

export const textual = (object: SceneObject): TextualRegion => having('lines of text', TextualRegion, object);

/** Sets `ioerror` by whether the work succeeds. */
export function withFile(machine: Machine, work: (files: Files) => void): void {
  machine.ioerror = true;
  work(machine.host.files);
  machine.ioerror = false;
}

/** Every line ends in a line feed, whatever it ended in. */
export function readLines(files: Files, name: string): string {
  const { text } = sourceFile(name, files.readText(name));
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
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
      if (coloured)
        files.writeBytes(name, encodeColoured(joinLines([...lines, EMPTY]), { foreground, background }), mode);
      else files.writeText(name, lines.map(({ text }) => `${text}\r\n`).join(''), mode);
    },
  },
  table: {
    read: (machine, object, name) => readRows(machine, table(object), name),
    write: (machine, object, name, _, mode) =>
      machine.host.files.writeText(name, textOfTable(machine, table(object)), mode),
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
      for (const line of readLines(files, name).split('\n').slice(0, -1)) addEntries(object, [line]);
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
