import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

const CATALOGUE = 'validation/catalogue';
const DOM_FREE = ['model', 'validation', 'replies', 'controller', 'server'];
const FORM_MAY_IMPORT = ['model', 'validation', 'replies', 'controller', 'theme', 'element'];

/** What each folder of src/ may import besides itself. */
const ARROWS = {
  model: [],
  validation: ['model'],
  replies: ['model', CATALOGUE],
  controller: ['model', 'validation', 'replies'],
  server: ['model', 'validation'],
  theme: [],
  element: [],
  controls: ['element', 'theme', 'model', CATALOGUE],
  form: FORM_MAY_IMPORT,
  generator: ['form', 'controls', ...FORM_MAY_IMPORT],
  layout: ['element', 'theme', CATALOGUE],
  toast: ['element', 'theme', CATALOGUE],
  aspnet: ['form', ...FORM_MAY_IMPORT],
  angular: ['form', ...FORM_MAY_IMPORT],
};
const FOLDERS = [...Object.keys(ARROWS), 'elements'];
const DOM_GLOBALS = ['window', 'document', 'customElements', 'location', 'HTMLElement', 'Element', 'Node', 'DOMParser'];

function arrowsFrom(folder, allowed) {
  const exceptions = [folder, ...allowed].map((path) => `${path}/`).join('|');
  const patterns = [
    {
      regex: `^(\\.\\./)+(?!${exceptions})((${FOLDERS.join('|')})/|lite\\.js)`,
      allowTypeImports: folder === 'element',
      message: `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  const isDomFree = DOM_FREE.includes(folder);
  if (isDomFree) patterns.push({ regex: '^(lit|@lit)\\b', message: `${folder}/ runs without Lit.` });
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(isDomFree ? DOM_GLOBALS : [])],
    },
  };
}

export default ts.config(
  { ignores: ['**/dist', 'build', 'coverage'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } } },
  {
    files: ['src/**'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    rules: {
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
  Object.entries(ARROWS).map(([folder, allowed]) => arrowsFrom(folder, allowed)),
  // These mirror Angular's generic types, whose parameters only Angular's compiler reads.
  { files: ['src/integrations/angular/peers.d.ts'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  // Chai's assertions are property reads.
  { files: ['test/**'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
);
