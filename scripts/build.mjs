// Builds dist/: the `esl` command, the Electron shell, the two as one for packaging, and the renderer's page.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { BUNDLING, FOR_BROWSER, FOR_NODE } from './bundling.mjs';
import { FONT_FILES, generate, SYMBOL_FILES } from './generate.mjs';
import { noticesOf } from './notices.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));

const BUNDLES = [
  { entry: 'main/cli/packaged.ts', product: 'app.js', options: FOR_NODE },
  { entry: 'main/shell/index.ts', product: 'shell.js', options: FOR_NODE },
  { entry: 'main/shell/preload.ts', product: 'preload.js', options: FOR_NODE },
  { entry: 'main/records/history/worker.ts', product: 'history-worker.js', options: FOR_NODE },
  { entry: 'node_modules/mqtt/build/index.js', product: 'mqtt.js', options: FOR_NODE },
  { entry: 'renderer/index.ts', product: 'renderer/index.js', options: FOR_BROWSER },
];

const COPIES = [
  ['scripts/electron-runtime.mjs', 'electron-runtime.mjs'],
  ['renderer/index.html', 'renderer/index.html'],
  ['renderer/index.css', 'renderer/index.css'],
  ['assets/icons/icon.png', 'icon.png'],
  ...Object.entries(FONT_FILES).map(([name, file]) => [file, `renderer/fonts/${name}.ttf`]),
  ...Object.entries(SYMBOL_FILES).map(([family, file]) => [file, `renderer/fonts/${family}-symbols.ttf`]),
  [join(dirname(SYMBOL_FILES.sans), '../LICENSE'), 'renderer/fonts/symbols-LICENSE.txt'],
  ...['sans', 'mono'].map((family) => [
    join(dirname(FONT_FILES[`${family}-regular`]), '../LICENSE_FONT'),
    `renderer/fonts/${family}-LICENSE.txt`,
  ]),
];

/** Replaces the file in one step, so that a panel that starts meanwhile never reads half of it. */
function publish(product, contents, mode = 0o644) {
  const file = join(root, 'dist', product);
  const draft = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, contents, { mode });
  renameSync(draft, file);
}

/** No bundle names its map, so nothing loads one. `main/system/stack-traces.ts` reads it after a fault. */
const WITH_MAPS = { sourcemap: 'external', sourcesContent: false, metafile: true };

async function bundle({ entry, product, options }) {
  const { outputFiles, metafile } = await build({
    ...BUNDLING,
    ...WITH_MAPS,
    ...options,
    absWorkingDir: root,
    entryPoints: [entry],
    outfile: join('dist', product),
    write: false,
  });
  for (const { path, text } of outputFiles) publish(relative(join(root, 'dist'), path), text);
  return metafile;
}

/** What CommonJS gives a file, and the source and its libraries use. */
const AS_IN_COMMONJS = `import { createRequire as makeRequire } from 'node:module';
const { filename: __filename, dirname: __dirname } = import.meta, require = makeRequire(__filename);`;

/** The command is split where it imports late, so that one which only starts a window never reads the language. */
async function bundleCommand() {
  const { outputFiles, metafile } = await build({
    ...BUNDLING,
    ...WITH_MAPS,
    ...FOR_NODE,
    absWorkingDir: root,
    entryPoints: ['main/cli/index.ts'],
    // Only ES modules can be split.
    format: 'esm',
    splitting: true,
    supported: {},
    banner: { js: AS_IN_COMMONJS },
    outdir: 'dist',
    entryNames: 'esl-main',
    chunkNames: 'esl-[name]-[hash]',
    outExtension: { '.js': '.mjs' },
    write: false,
  });
  const parts = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  // The entry comes first, and must be written last.
  for (const [name, text] of [...parts].reverse()) publish(name, text);
  publish('esl.js', "#!/usr/bin/env node\nimport('./esl-main.mjs');\n", 0o755);
  for (const name of readdirSync(join(root, 'dist'))) {
    if (/^esl-.*\.mjs(\.map)?$/.test(name) && !parts.has(name)) rmSync(join(root, 'dist', name), { force: true });
  }
  return metafile;
}

generate();
for (const [source, product] of COPIES) publish(product, readFileSync(resolve(root, source)));
try {
  const lists = await Promise.all([bundleCommand(), ...BUNDLES.map(bundle)]);
  publish(
    'THIRD-PARTY-NOTICES.txt',
    noticesOf(
      root,
      lists.flatMap(({ inputs }) => Object.keys(inputs)),
    ),
  );
} catch (error) {
  // esbuild has already printed its own errors.
  if (!error.errors) throw error;
  process.exitCode = 1;
}
