import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { describe, expect, it } from 'vitest';

// The files below do not exist, so they have no types to check.
const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });

async function objections(folder, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `${folder}/sample.ts` });
  return messages.filter(({ ruleId }) => !ruleId?.endsWith('no-unused-vars')).map(({ message }) => message);
}

describe('the linter keeps the layers apart', () => {
  it.each([
    ['main/language', "import 'node:fs';", 'may not depend on Node'],
    ['main/runtime', "import 'path';", 'may not depend on Node'],
    ['main/runtime', "await import('serialport');", 'may not depend on Node'],
    ['main/language/check', "export * from '../../runtime/host';", 'may not import main/runtime/host'],
    ['main/scene', "import type { Font } from '../language/fonts';", 'may not import main/language/fonts'],
    ['main/scene', "type Host = import('../runtime/host').Host;", 'may not import main/runtime/host'],
    ['main/runtime', "import '../station/failure';", 'may not import main/station/failure'],
    ['main/adapters', "import { Panel } from '../runtime/panel';", 'only types'],
    ['main/common', "import 'node:util';", 'may not depend on Node'],
    ['main/adapters', "import '../project/settings';", 'may not import main/project/settings'],
    ['main/project', "import '../records/lock';", 'may not import main/records/lock'],
    ['main/records', "import type { Banner } from '../station/banner';", 'may not import main/station/banner'],
    ['main/station', "import '../viewer/viewer';", 'may not import main/viewer/viewer'],
    ['main/viewer', "import '../shell/job';", 'may not import main/shell/job'],
    ['main/tools', "import '../station/station';", 'may not import main/station/station'],
    ['main/station', "import 'electron';", 'Only main/shell'],
    ['main/cli', "import 'electron/main';", 'Only main/shell'],
    ['main/shell', "import '../runtime/panel';", 'may not import main/runtime/panel'],
    ['renderer', "import { CHANNELS } from '../main/shell/channels';", 'only types'],
    ['renderer', "import type { Host } from '../main/runtime/host';", 'may not import main/runtime/host'],
    ['main/runtime', 'setTimeout(String, 1);', 'deterministic'],
    ['main/runtime', 'new Date();', 'deterministic'],
    ['main/runtime/input', 'export const test = (object, Slider) => object instanceof Slider;', 'capability'],
    ['main/scene', 'process.exit();', 'deterministic'],
    ['main/language', 'Date.now();', 'deterministic'],
    ['main/elsewhere', 'export const one = 1;', 'not one of the layers'],
    ['main/station', 'export let value: any;', 'Unexpected any'],
  ])('%s is refused %s', async (folder, code, reason) => {
    expect(await objections(folder, code)).toEqual([expect.stringContaining(reason)]);
  });

  it.each([
    ['main/runtime/libraries', "import '../../scene/contract';"],
    ['main/adapters', "import type { Links } from '../runtime/host'; import 'node:net';"],
    ['main/shell', "import 'electron'; import '../viewer/viewer';"],
    ['renderer', "import type { Patch } from '../main/scene/contract'; import 'pixi.js';"],
  ])('%s is allowed %s', async (folder, code) => {
    expect(await objections(folder, code)).toEqual([]);
  });
});
