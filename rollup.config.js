import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import MagicString from 'magic-string';
import { loaderChunks } from './tools/loader-chunks.js';
import { shortPrivateNames } from './tools/short-private-names.js';

/** Hands tsc's source maps to rollup, so that the published maps lead to the TypeScript. */
const compiledSources = {
  name: 'compiled-sources',
  load: (id) =>
    id.includes('node_modules') ? null : { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') },
};

/**
 * Writes `const` as `let`, which is shorter and lets a minifier join more declarations; tsc has checked them
 * already. The padding keeps every position, and so the source maps. The published modules keep their top-level
 * constants, which help an app's bundler to drop what it does not use.
 */
const constAsLet = ({ alsoTopLevel }) => ({
  name: 'const-as-let',
  transform(code) {
    const visit = (node, isWanted) => {
      if (isWanted && node.kind === 'const') code = `${code.slice(0, node.start)}let  ${code.slice(node.start + 5)}`;
      const children = Object.values(node).filter((child) => child && typeof child === 'object');
      for (const child of children) visit(child, isWanted || node.type === 'BlockStatement');
    };
    visit(this.parse(code), alsoTopLevel);
    return { code, map: null };
  },
});

const nativeStyles = {
  name: 'native-styles',
  writeBundle() {
    for (const name of ['native', 'loading']) copyFileSync(`src/theme/${name}.css`, `dist/lumeo-${name}.css`);
  },
};

const sourceModules = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'))
  .map((file) => `build/${file.replace(/\.ts$/, '.js')}`);

/** A page without a bundler can load the validation entry only while that imports no package by name. */
const COPIED_LIBRARY = '@cfworker/json-schema';
const COPIED_LIBRARY_CREDIT = `// From ${COPIED_LIBRARY}, by Jeremy Danyow, under the MIT licence.`;

/** An entry point keeps the address that it was released under, as a page without a bundler may name it. */
function moduleFileName({ name }) {
  // npm leaves a folder called node_modules out of a package.
  if (name.includes(COPIED_LIBRARY)) return `vendor/json-schema/${basename(name)}.js`;
  return `${name.replace(/^entries\/(validation|server|aspnet)$/, '$1/index').replace(/^entries\//, '')}.js`;
}

const modules = {
  input: sourceModules,
  external: (id) => /^[@a-z]/.test(id) && !id.startsWith('build/') && id !== COPIED_LIBRARY,
  treeshake: false,
  plugins: [compiledSources, constAsLet({ alsoTopLevel: false }), nodeResolve(), minifyTemplates(), nativeStyles],
  output: {
    dir: 'dist/modules',
    entryFileNames: moduleFileName,
    banner: ({ name }) => (name.includes(COPIED_LIBRARY) ? COPIED_LIBRARY_CREDIT : ''),
    preserveModules: true,
    preserveModulesRoot: 'build',
    sourcemap: true,
  },
  // Files that hold only types compile to nothing.
  onwarn: (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning),
};

/**
 * Unlike rollup's own `iife`, this also runs where a CMS marks every script as a module. A second copy only adds to the
 * global, since the first one's classes are those that are registered.
 */
const classicScript = {
  format: 'cjs',
  esModule: false,
  banner: '(function (exports) {',
  footer: 'globalThis.Lumeo = { ...exports, ...globalThis.Lumeo }; })({});',
};

/** Lit's browser build extends this as it loads. With a stand-in, a bundle can be imported on a server too. */
const intro = 'const HTMLElement = globalThis.HTMLElement ?? class {};';

const bundling = () => [
  compiledSources,
  constAsLet({ alsoTopLevel: true }),
  shortPrivateNames,
  nodeResolve({ ignoreSideEffectsForRoot: true }),
  minifyTemplates(),
];

const singleFile = (entry, name) => ({
  input: `build/entries/${entry}.js`,
  plugins: [
    ...bundling(),
    // A classic script is read in the encoding of its page, whatever that is.
    terser({ ecma: 2022, compress: { passes: 3 }, format: { ascii_only: true } }),
  ],
  output: [
    { file: `dist/${name}.js`, intro, sourcemap: true },
    { file: `dist/${name}.iife.js`, ...classicScript, intro, sourcemap: true },
  ],
});

/**
 * Has Chromium compile the core on another thread while it downloads. Most of its functions run as the first form
 * starts, and compiling them one by one on the main thread would take about as long as running them.
 */
const compileHint = {
  name: 'compile-hint',
  renderChunk(code, { isEntry }) {
    if (!isEntry) return null;
    const hinted = new MagicString(code).prepend('//# allFunctionsCalledOnLoad\n');
    return { code: hinted.toString(), map: hinted.generateMap({ hires: true }) };
  },
};

/** Writing a function as an arrow is unsafe only if it is used with `new`, and all that is built here uses classes. */
const minifyLoader = terser({ ecma: 2022, module: true, compress: { passes: 3, unsafe_arrows: true } });

const loader = {
  plugins: [loaderChunks, ...bundling(), minifyLoader, compileHint],
  output: { dir: 'dist', intro: ({ isEntry }) => (isEntry ? intro : ''), sourcemap: true },
};

/** Stands alone, with no import or export, so that it loads as a module or as a classic script in any page encoding. */
const locale = (file) => ({
  input: `build/messages/locales/${file.replace(/\.ts$/, '.js')}`,
  plugins: [compiledSources, terser({ ecma: 2022, format: { ascii_only: true } })],
  output: { dir: 'dist/locales', format: 'iife' },
});
const locales = readdirSync('src/messages/locales').map(locale);

export default [modules, ...locales, singleFile('index', 'lumeo'), singleFile('lite', 'lumeo-lite'), loader];
