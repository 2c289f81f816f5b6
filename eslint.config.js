import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importRules } from './tools/import-rules.js';
import { DOM_FREE } from './tools/source-layout.js';

const DOM_GLOBALS = ['window', 'document', 'customElements', 'location', 'HTMLElement', 'Element', 'Node', 'DOMParser'];

export default ts.config(
  { ignores: ['**/dist', 'build', 'coverage'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } } },
  {
    files: ['src/**'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    plugins: { imports: importRules },
    rules: {
      'imports/layers': 'error',
      'imports/no-cycle': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-cond-assign': ['error', 'always'],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Text stays text: build nodes instead.',
        })),
        { property: 'states', message: 'Use setState and hasState: WebKit forgets what is in this set.' },
      ],
    },
  },
  {
    files: [...DOM_FREE, 'generator/plan'].map((folder) => `src/${folder}/**`),
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(lit|@lit)\\b', message: 'This folder runs without Lit.' }] },
      ],
      'no-restricted-globals': ['error', ...DOM_GLOBALS],
    },
  },
  // These mirror Angular's generic types, whose parameters only Angular's compiler reads.
  { files: ['src/integrations/angular/peers.d.ts'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  // Chai's assertions are property reads.
  { files: ['test/**'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
);
