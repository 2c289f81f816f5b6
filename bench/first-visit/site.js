// The sign-up page of each contestant: one document and one module script, both gzipped.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { markupOf } from '../contestants/html.js';
import { fields, REQUIRED } from './fields.js';
import { SIGN_UP_FORM } from './lumeo-markup.js';

const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css' };
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const lumeo = (script) => ({ script, markup: SIGN_UP_FORM, requiredText: 'must be filled in.' });

/** `start` is the function of the contestant's module that is given `<main>`. */
const bundled = (module, start = 'mount', markup = '') => ({
  source: `import { ${start}, inputAt } from '../contestants/${module}';
    import { addSummary } from './summary.js';
    ${start}(document.querySelector('main'));
    addSummary(inputAt);`,
  markup,
  requiredText: REQUIRED,
});

export const CONTESTANTS = {
  html: bundled('html.js', 'attach', markupOf(fields())),
  loader: lumeo('/dist/lumeo-loader.js'),
  'lumeo.js': lumeo('/dist/lumeo.js'),
  'material-web': bundled('material-web.js'),
  'react-hook-form': bundled('react-hook-form.jsx'),
  surveyjs: bundled('surveyjs.js'),
  'tanstack-form': bundled('tanstack-form.js'),
  vaadin: bundled('vaadin.js'),
  'web-awesome': bundled('web-awesome.js'),
};

const signUpFields = {
  name: 'sign-up-fields',
  setup: (esbuild) =>
    esbuild.onResolve({ filter: /page\/fields\.js$/ }, ({ importer }) =>
      importer.includes('contestants') ? { path: here('fields.js') } : null,
    ),
};

async function bundle(contents, format) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here('.') },
    outdir: 'dist',
    write: false,
    bundle: true,
    minify: true,
    format,
    target: 'es2022',
    jsx: 'automatic',
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [signUpFields],
    logLevel: 'error',
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [path.split('.').pop(), text]));
}

export const probeScript = async () => (await bundle(`import './probe.js';`, 'iife')).js;

/** A library's own styles go into the page, which spares it a request. */
const pageOf = ({ script, css = '', markup }) => `<!doctype html><html lang="en"><title>Sign up</title>
  <link rel="icon" href="data:,"><script type="module" src="${script}"></script>
  <style>${readFileSync(here('../page/page.css'), 'utf8')}${css}</style>
  <h1>Sign up</h1><div id="summary"></div><main>${markup}</main>`;

/** Serves on loopback. */
export async function serveContestants(names) {
  const files = new Map();
  const add = (url, content) => files.set(url, gzipSync(content, { level: 9 }));
  add('/blank.html', '<!doctype html><link rel="icon" href="data:,">');
  for (const name of names) {
    const { source, markup, script = `/${name}.js` } = CONTESTANTS[name];
    const { js, css } = source ? await bundle(source, 'esm') : { js: readFileSync(here(`../..${script}`)) };
    add(script, js);
    add(`/${name}.html`, pageOf({ script, css, markup }));
  }

  const server = createServer(({ url }, response) => {
    const piece = /^\/dist\/chunks\/\w+\/[\w-]+\.js$/.test(url) && here(`../..${url}`);
    if (piece && existsSync(piece)) add(url, readFileSync(piece));
    if (!files.has(url)) return response.writeHead(404).end();
    const type = `${TYPES[url.split('.').pop()]}; charset=utf-8`;
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(files.get(url));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
