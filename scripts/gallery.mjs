// Saves screenshots of every widget in every state, in both themes and at four sizes. Build first.
// Usage: node scripts/gallery.mjs FOLDER [SPECIMEN | THEME | SIZE]...
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import { BUNDLING, FOR_NODE } from './bundling.mjs';

const [folder = 'gallery', ...words] = process.argv.slice(2);
const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const { outputFiles } = await build({
  ...BUNDLING,
  ...FOR_NODE,
  entryPoints: [fromRoot('tests/pages/gallery.js')],
  write: false,
});

// The bundle runs as if it lay in dist/, where it finds the shell.
const place = fromRoot('dist/gallery.js');
const module = { exports: {} };
compileFunction(outputFiles[0].text, ['module', 'require', '__filename', '__dirname'])(
  module,
  createRequire(place),
  place,
  fromRoot('dist'),
);
await module.exports.drawGallery(folder, words);
