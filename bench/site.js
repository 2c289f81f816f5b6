import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css' };
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A production bundle that gives the page `createSteps`. A module with no `steps` of its own is a form. */
async function bundle(module, minify) {
  const contents = `
    import * as subject from './${module}';
    import { formSteps } from './page/form-steps.js';
    export { rest } from './page/stopwatch.js';
    const { steps = (...given) => formSteps(subject, ...given) } = { ...subject };
    export const createSteps = (count) => steps(document.querySelector('main'), count);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here('.') },
    outdir: 'dist',
    write: false,
    bundle: true,
    minify,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    // The package's `sideEffects` lists built files, and these bundles are made from its sources.
    ignoreAnnotations: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [path.split('.').pop(), text]));
}

/** The header makes the page pay for fonts and default styles before the clock starts. */
const pageFor = (module) => `<!doctype html><html lang="en">
  <link rel="icon" href="data:,"><link rel="stylesheet" href="/${module}.css">
  <header>${module} <input value="warm"> <button>up</button></header><main></main>`;

/** Serves a page for each module on loopback, cross-origin isolated for a clock that ticks every 5 µs. */
export async function serveModules(modules, { minify = true } = {}) {
  const files = new Map();
  for (const module of new Set(modules)) {
    const { js, css = '' } = await bundle(module, minify);
    files.set(`/${module}.html`, pageFor(module));
    files.set(`/${module}.js`, js);
    files.set(`/${module}.css`, readFileSync(here('page/page.css'), 'utf8') + css);
  }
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
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
