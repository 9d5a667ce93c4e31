import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const SOURCE = ['{cli,components,core,entrypoints,extension,scripts}/**/*.{ts,vue}'];
const folders = (...names) => names.map((name) => `**/${name}/**`);

function mayNotImport(files, group, message) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] } };
}

export default defineConfig(
  globalIgnores(['.output', '.wxt', '.cache']),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['tests/browser/**', 'tests/support/**'],
    languageOptions: { globals: { chrome: 'readonly', workspace: 'readonly', desk: 'readonly' } },
  },
  {
    files: SOURCE,
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.vue'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      // A file's text never becomes markup.
      'vue/no-v-html': 'error',
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property })),
      ],
    },
  },

  // Imports point toward core.
  mayNotImport(
    ['core/**'],
    [
      'node:*',
      'vue',
      'pinia',
      'wxt',
      'wxt/*',
      'webextension-polyfill',
      ...folders('cli', 'components', 'entrypoints', 'extension', 'scripts'),
    ],
    'core is plain TypeScript and imports nothing from the layers around it.',
  ),
  {
    files: ['core/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        'window',
        'document',
        'navigator',
        'location',
        'browser',
        'chrome',
        'process',
        'Buffer',
        'fetch',
      ],
    },
  },
  mayNotImport(
    ['cli/**'],
    folders('components', 'entrypoints', 'extension', 'scripts'),
    'The command line is a shell over core alone.',
  ),
  { files: ['cli/vite.config.ts'], rules: { 'no-restricted-imports': 'off' } },
  mayNotImport(
    ['components/**'],
    ['node:*', ...folders('cli', 'entrypoints', 'scripts')],
    'Components use core and extension.',
  ),
  mayNotImport(
    ['extension/**', 'entrypoints/background/**', 'entrypoints/*.content/**'],
    ['node:*', 'vue', 'pinia', ...folders('cli', 'components', 'entrypoints', 'scripts')],
    'The worker and the content script load no Vue.',
  ),
);
