// The options of esbuild, which the build and the benchmarks share.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { transform } from 'esbuild';

const rawText = {
  name: 'raw-text',
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace(/\?raw$/, '')),
    }));
  },
};

/**
 * Turns the class fields of ANTLR's runtime into assignments. V8 defines a field slowly in a class that has many
 * subclasses, as that of the parse tree's nodes has, and this was a fifth of the time to compile a program.
 */
const assignedFields = {
  name: 'assigned-fields',
  setup(bundler) {
    bundler.onLoad({ filter: /antlr4ng[\\/]dist[\\/]index\.mjs$/ }, async ({ path }) => {
      const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
      const { code } = await transform(await readFile(path, 'utf8'), { loader: 'ts', tsconfigRaw });
      return { contents: code };
    });
  },
};

export const BUNDLING = {
  bundle: true,
  // Less to read at each start. Names are kept, for profiles.
  minifyWhitespace: true,
  lineLimit: 200,
  loader: { '.inc': 'text', '.po': 'text', '.txt': 'text', '.eal': 'text', '.toml': 'text', '.case': 'text' },
  plugins: [rawText, assignedFields],
  logLevel: 'warning',
};

// The targets are those of the oldest Electron that runs the project, the fallback runtime.
export const FOR_NODE = {
  platform: 'node',
  format: 'cjs',
  target: 'node18',
  external: ['electron', 'serialport', '@photostructure/sqlite'],
  // Only `require` can load a package from inside a packaged app's archive.
  supported: { 'dynamic-import': false },
};
export const FOR_BROWSER = { platform: 'browser', format: 'iife', target: 'chrome114' };
