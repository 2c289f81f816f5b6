// Serves many modules as one script. Fetching hundreds of them one by one costs a browser more than running the tests.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

const TEST_FILE = /^\/test\/[\w/-]+\.test\.ts$/;
/** These are large and share no module with the library, so each is one script that a browser caches for all files. */
const PACKAGES = ['@esm-bundle/chai', 'ajv', 'arktype', 'fast-check', 'valibot', 'yup', 'zod'];
const WITH_DEFAULT_EXPORT = ['@esm-bundle/chai', 'ajv', 'fast-check'];

/** Leaves out what has an address of its own. */
const servedApart = {
  name: 'served-apart',
  setup({ onResolve }) {
    onResolve({ filter: /^[^.]/ }, ({ path, kind, importer }) => {
      if (kind === 'entry-point' || importer === '<stdin>') return undefined;
      if (path.startsWith('/')) return { path, external: true };
      if (path === 'axe-core/axe.min.js') return { path: `/node_modules/${path}`, external: true };
      if (PACKAGES.includes(path)) return { path: `/bundled-package/${path}.js`, external: true };
      return undefined;
    });
  },
};

/** The source of the module that an address stands for, if it is one of ours. */
function entryFor(path) {
  if (TEST_FILE.test(path)) return `import '.${path}';`;
  const name = PACKAGES.find((each) => path === `/bundled-package/${each}.js`);
  if (WITH_DEFAULT_EXPORT.includes(name)) return `export * from '${name}'; export { default } from '${name}';`;
  if (name) return `export * from '${name}';`;
  // The first example of a page of the manual, which imports the built package by its name.
  const guide = /^\/bundled-guide\/([\w-]+)\.js$/.exec(path)?.[1];
  if (guide) return /```ts\n(.*?)```/s.exec(readFileSync(`docs/${guide}.md`, 'utf8'))[1];
  const entries = /^\/bundled-entries\/([\w/+-]+)\.js$/.exec(path)?.[1].split('+');
  return entries?.map((entry) => `export * from './src/entries/${entry}.ts';`).join('');
}

async function bundle(path, contents, isMap) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.', loader: 'ts' },
    outfile: `.${path}`,
    write: false,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    conditions: ['development'],
    sourcemap: isMap && 'external',
    // Every module runs, as it would unbundled: "sideEffects" in package.json speaks only of dist/.
    treeShaking: false,
    ignoreAnnotations: true,
    tsconfigRaw: {},
    // Otherwise esbuild supplies a `require`, and Chai's plugin for axe takes that for webpack's.
    define: path === '/bundled-package/ajv.js' ? {} : { require: 'undefined' },
    plugins: [servedApart],
  });
  if (isMap) return outputFiles.find((file) => file.path.endsWith('.map')).text;
  // The map is made only when it is asked for, which is when a test has failed.
  return `${outputFiles[0].text}//# sourceMappingURL=${path.split('/').at(-1)}.map`;
}

/** With `bundlesTests` off, a test file's modules are left to the runner, which can then watch them or count their lines. */
export function bundleMiddleware({ bundlesTests }) {
  const made = new Map();

  return async (context, next) => {
    const isMap = context.path.endsWith('.map');
    const path = context.path.replace(/\.map$/, '');
    const contents = entryFor(path);
    if (!contents || (!bundlesTests && TEST_FILE.test(path))) return next();
    if (!bundlesTests || !made.has(context.path)) made.set(context.path, bundle(path, contents, isMap));
    context.type = isMap ? 'json' : 'js';
    context.body = await made.get(context.path);
  };
}
