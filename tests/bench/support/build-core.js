import { cpSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { BUNDLING, FOR_NODE } from '../../../scripts/bundling.mjs';
import { CORE } from './core.js';

/** Bundles the core just as the build bundles it into the command. */
export async function buildCore() {
  const entry = fileURLToPath(new URL('core-entry.js', import.meta.url));
  await build({ ...BUNDLING, ...FOR_NODE, entryPoints: [entry], outfile: CORE });
  for (const name of ['history-worker.js', 'mqtt.js'])
    cpSync(new URL(`../../../dist/${name}`, import.meta.url), join(dirname(CORE), name));
  // Without this, Node would take those two for ES modules.
  writeFileSync(join(dirname(CORE), 'package.json'), '{}');
}
