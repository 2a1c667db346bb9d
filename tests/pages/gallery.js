// Draws the specimens with the real renderer. `scripts/gallery.mjs` runs this.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { writeScreenshot } from '../../main/cli/electron';
import { THEMES } from '../../main/scene/theme';
import { SIZES } from './operator';
import { specimen, SPECIMEN_NAMES } from './specimens';

const GAP = 12;
const SHEET = { width: 1960, height: 2100 };

function shifted(shape, x, y) {
  if (shape.kind === 'text') return { ...shape, x: shape.x + x, baseline: shape.baseline + y };
  if (shape.kind !== 'path') return { ...shape, x: shape.x + x, y: shape.y + y };
  return { ...shape, contours: shape.contours.map((contour) => contour.map((value, at) => value + (at % 2 ? y : x))) };
}

/** Screens of one size, side by side in one patch. */
function contactSheet(patches, { width, height }, across) {
  const sheet = { pictures: [], layers: [] };
  patches.forEach(({ pictures = [], layers }, index) => {
    const x = (index % across) * (width + GAP);
    const y = Math.floor(index / across) * (height + GAP);
    const base = (index + 1) * 100_000;
    sheet.layers.push({
      id: base,
      parent: 0,
      priority: 0,
      stamp: 0,
      keep: 0,
      shapes: [],
      clip: { x, y, width, height },
    });
    sheet.pictures.push(...pictures.map(({ id, picture }) => ({ id: base + id, picture })));
    for (const { id, parent, clip, shapes, ...rest } of layers) {
      const moved = shapes.map((shape) => ({
        ...shifted(shape, x, y),
        picture: shape.picture && base + shape.picture,
      }));
      sheet.layers.push({
        ...rest,
        id: base + id,
        parent: base + parent,
        clip: clip && shifted(clip, x, y),
        shapes: moved,
      });
    }
  });
  const down = Math.ceil(patches.length / across);
  const screen = { width: Math.min(across, patches.length) * (width + GAP) - GAP, height: down * (height + GAP) - GAP };
  return { ...sheet, screen: { ...screen, title: 'Gallery' } };
}

/** Each word chooses a specimen, a theme or a size such as `800x480`. Where none of a kind is chosen, all are. */
export async function drawGallery(folder, words) {
  const chosen = (all, nameOf = String) => {
    const some = all.filter((each) => words.includes(nameOf(each)));
    return some.length > 0 ? some : all;
  };
  const sizeName = ({ width, height }) => `${width}x${height}`;
  mkdirSync(folder, { recursive: true });
  for (const size of chosen(SIZES, sizeName)) {
    const patches = chosen(Object.keys(THEMES)).flatMap((theme) =>
      chosen(SPECIMEN_NAMES).map((name) => specimen(name, size, THEMES[theme]).draw()),
    );
    const across = Math.floor(SHEET.width / (size.width + GAP));
    const perSheet = across * Math.floor(SHEET.height / (size.height + GAP));
    for (let first = 0; first < patches.length; first += perSheet) {
      const file = join(folder, `${sizeName(size)}-${first / perSheet + 1}.png`);
      await writeScreenshot(contactSheet(patches.slice(first, first + perSheet), size, across), file);
      console.log(`Saved ${file}`);
    }
  }
}
