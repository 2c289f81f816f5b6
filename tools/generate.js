// Writes the frameworks' types and the editors' data into dist/, from custom-elements.json.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { angularModule, angularTypes } from './angular-entry.js';
import { vsCodeCssData, vsCodeHtmlData, webTypes } from './editor-data.js';
import { readElements } from './read-manifest.js';
import { reactTypes, svelteTypes, vueTypes } from './template-types.js';

const elements = readElements();
/** These entries hold only types, but a plain `import` of one must find a module. */
const EMPTY = 'export {};\n';

const files = {
  'frameworks/angular.d.ts': angularTypes(elements),
  'frameworks/angular.js': angularModule(elements),
  'frameworks/react.d.ts': reactTypes(elements),
  'frameworks/react.js': EMPTY,
  'frameworks/svelte.d.ts': svelteTypes(elements),
  'frameworks/svelte.js': EMPTY,
  'frameworks/vue.d.ts': vueTypes(elements),
  'frameworks/vue.js': EMPTY,
  'editors/vscode.html-data.json': JSON.stringify(vsCodeHtmlData(elements)),
  'editors/vscode.css-data.json': JSON.stringify(vsCodeCssData(elements)),
  'editors/web-types.json': JSON.stringify(webTypes(elements, JSON.parse(readFileSync('package.json', 'utf8')))),
};

for (const [name, content] of Object.entries(files)) {
  mkdirSync(dirname(`dist/${name}`), { recursive: true });
  writeFileSync(`dist/${name}`, content);
}
