import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRule } from './scripts/import-rule.mjs';

const HOST_GLOBALS = Object.keys(globals.node).filter(
  (name) => !['TextDecoder', 'TextEncoder', 'structuredClone'].includes(name),
);
const THROUGH_THE_HOST = 'The core is deterministic: it reaches the world only through its Host.';
const PRESENT_DATE = { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: THROUGH_THE_HOST };
const KIND_TEST = {
  selector:
    'BinaryExpression[operator="instanceof"]:not([right.name=/^(.*(Error|Failure)|Fault|Runaway|Receipt|SceneObject)$/])',
  message: 'Ask an object for a capability, not for its class: see main/scene/objects/capabilities.ts.',
};

export default defineConfig(
  globalIgnores(['dist', 'release', 'screenshots', 'test-results', 'main/language/generated']),
  js.configs.recommended,
  { rules: { 'max-lines': ['error', 400], 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  // These hand functions to the page.
  {
    files: ['tests/{electron,platforms}/**', 'tests/bench/window/bare/page.js'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['{main,renderer}/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { layers: { rules: { imports: importRule } } },
    rules: {
      'layers/imports': 'error',
      '@typescript-eslint/no-non-null-assertion': 'off',
      // A method that subclasses override may have no use for a parameter itself.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // A string is spread to get its code points, which is what the language counts.
      '@typescript-eslint/no-misused-spread': ['error', { allow: ['string'] }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['main/{common,language,scene,tags,runtime}/**/*.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...[...HOST_GLOBALS, 'globalThis'].map((name) => ({ name, message: THROUGH_THE_HOST })),
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: THROUGH_THE_HOST },
        { object: 'Math', property: 'random', message: THROUGH_THE_HOST },
      ],
      'no-restricted-syntax': ['error', PRESENT_DATE],
    },
  },
  { files: ['main/runtime/**/*.ts'], rules: { 'no-restricted-syntax': ['error', PRESENT_DATE, KIND_TEST] } },
);
