import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css' };
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Builds for production, from today's sources or from those of a `commit`. */
async function bundle(contents, commit) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here('.') },
    outdir: 'dist',
    write: false,
    bundle: true,
    minify: true,
    legalComments: 'none',
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    // The package's `sideEffects` lists built files, and these bundles are made from its sources.
    ignoreAnnotations: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'silent',
    ...commit?.buildOptions,
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [path.split('.').pop(), text]));
}

/** The script and styles of a module, without the benchmark's steps. */
export async function gzippedBytes(module) {
  const files = Object.values(await bundle(`export * from './${module}';`));
  return files.reduce((sum, text) => sum + gzipSync(text, { level: 9 }).length, 0);
}

/** Gives the page `createSteps`. A module with no `steps` of its own is a form, or a flow if it is in `flows/`. */
function scriptFor(module) {
  const kind = module.startsWith('flows/') ? 'flow' : 'form';
  return `
    import * as subject from './${module}';
    import { ${kind}Steps } from './page/${kind}-steps.js';
    export { rest } from './page/stopwatch.js';
    const { steps = (...given) => ${kind}Steps(subject, ...given) } = { ...subject };
    export const createSteps = (count) => steps(document.querySelector('main'), count);`;
}

export const pathOf = ({ module, commit }) => `/${commit?.name ?? 'today'}/${module}`;

/** The header makes the page pay for fonts and default styles before the clock starts. */
const pageFor = (path) => `<!doctype html><html lang="en">
  <link rel="icon" href="data:,"><link rel="stylesheet" href="${path}.css">
  <header>Benchmark <input value="warm"> <button>up</button></header><main></main>`;

/**
 * Serves a page for each entry on loopback, cross-origin isolated for a clock that ticks every 5 µs.
 * `served` leaves out the entries whose commit lacks something that they import.
 */
export async function serveModules(entries) {
  const files = new Map();
  for (const [path, { module, commit }] of new Map(entries.map((entry) => [pathOf(entry), entry]))) {
    try {
      const { js, css = '' } = await bundle(scriptFor(module), commit);
      files.set(`${path}.html`, pageFor(path));
      files.set(`${path}.js`, js);
      files.set(`${path}.css`, readFileSync(here('page/page.css'), 'utf8') + css);
    } catch (error) {
      if (!error.errors?.every(({ detail }) => detail === 'missing entry')) throw error;
      console.error(`${module} runs unpaired: ${error.errors[0].text}.`);
    }
  }
  const served = entries.filter((entry) => files.has(`${pathOf(entry)}.js`));
  const server = createServer(({ url }, response) => {
    if (!files.has(url)) return response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': `${TYPES[url.split('.').pop()]}; charset=utf-8`,
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(files.get(url));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { served, origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
