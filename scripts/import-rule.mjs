// The ESLint rule that keeps the layers apart.
import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

const CORE = ['main/common', 'main/language', 'main/scene', 'main/tags', 'main/runtime', 'assets'];
const PROJECT = [...CORE, 'main/system', 'main/adapters', 'main/project', 'package.json'];
const RECORDS = [...PROJECT, 'main/records'];
const STATION = [...RECORDS, 'main/station'];

/** What each folder may import besides itself: anything from `code`, and only types from `types`. */
const LAYERS = {
  'main/common': {},
  'main/language': { code: ['main/common', 'assets'] },
  'main/scene': { code: ['main/common', 'assets'] },
  'main/tags': { code: ['main/common', 'main/language'] },
  'main/runtime': { code: CORE },
  'main/system': { node: true },
  'main/adapters': {
    code: ['main/common', 'main/system'],
    types: ['main/tags', 'main/runtime', 'main/scene/contract'],
    node: true,
  },
  'main/project': { code: PROJECT, node: true },
  'main/records': { code: PROJECT, node: true },
  'main/station': { code: RECORDS, node: true },
  'main/viewer': { code: STATION, node: true },
  'main/shell': {
    code: ['main/system', 'main/project', 'main/station/lifetime', 'main/viewer', 'main/scene/input-shape'],
    types: ['main/scene/contract'],
    node: true,
    electron: true,
  },
  'main/tools': { code: RECORDS, node: true },
  'main/cli': { code: ['main', 'assets', 'package.json'], node: true },
  renderer: { types: ['main/scene/contract', 'main/shell/channels'] },
};

const fromRoot = (file) => relative(root, file).replaceAll(sep, '/');
const isWithin = (path, places = []) => places.some((place) => `${path}/`.startsWith(`${place}/`));

function objection(folder, file, specifier, typesOnly) {
  const layer = LAYERS[folder];
  if (/^electron(\/|$)/.test(specifier)) return layer.electron ? undefined : 'Only main/shell may import Electron.';
  if (isBuiltin(specifier) || /^@?serialport(\/|$)/.test(specifier)) {
    return layer.node ? undefined : `${folder} may not depend on Node.`;
  }
  if (!specifier.startsWith('.')) return undefined;
  const target = fromRoot(resolve(dirname(file), specifier)).replace(/\.[jt]s$/, '');
  if (isWithin(target, [folder]) || isWithin(target, layer.code)) return undefined;
  if (!isWithin(target, layer.types)) return `${folder} may not import ${target}.`;
  return typesOnly ? undefined : `${folder} may take only types from ${target}: use "import type".`;
}

export const importRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const folder = Object.keys(LAYERS).find((name) => isWithin(fromRoot(context.filename), [name]));
    if (!folder) {
      return { Program: (node) => context.report({ node, message: 'This folder is not one of the layers.' }) };
    }
    const check = (node) => {
      if (typeof node.source?.value !== 'string') return;
      const typesOnly = node.type === 'TSImportType' || (node.importKind ?? node.exportKind) === 'type';
      const message = objection(folder, context.filename, node.source.value, typesOnly);
      if (message) context.report({ node: node.source, message });
    };
    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration': check,
    };
  },
};
