// Serves the built apps, renders their pages on the server, and answers their forms. Loopback only.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { problemResponse } from 'lumeo-forms/server';
import { ORDER_ROUTES } from './order-routes.js';

const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.css': 'text/css' };
/** Plain names only, so that no path can climb out of dist/. */
const APP_FILE = /^\/(angular|react|react-dev|svelte|vue)\/(assets\/)?[\w-]+(\.[\w-]+)*\.(html|js|css)$/;

const judge = (email) =>
  email === 'taken@example.com' ? problemResponse({ email: ['That address has an account.'] }) : Response.json({});

const ROUTES = {
  ...ORDER_ROUTES,
  'GET /api/username-free': (_, url) => Response.json(url.searchParams.get('username') !== 'admin'),
  'POST /api/register': async (request) => judge((await request.json()).email),
  'POST /api/contact': async (request) => judge((await request.formData()).get('email')),
  'GET /favicon.ico': () => new Response(null, { status: 204 }),
};

async function serveFile({ pathname, search }) {
  const path = pathname.replace(/\/$/, '/index.html');
  const [, app] = APP_FILE.exec(path) ?? [];
  let text = app && (await readFile(new URL(`dist${path}`, import.meta.url), 'utf8').catch(() => undefined));
  if (!text) return new Response('Not found', { status: 404 });
  if (path.endsWith('/rendered.html')) {
    const html = await (await import(`./dist/${app}-server/render.js`)).renderPage(search);
    text = text.replace('<!--rendered-->', () => html);
  }
  return new Response(text, { headers: { 'content-type': TYPES[extname(path)] } });
}

/** `beforeAnswer` sees each request, and may keep its answer waiting or cut its connection. */
export async function startServer(port, beforeAnswer) {
  async function answer(incoming) {
    const { method, headers } = incoming;
    const url = new URL(`http://127.0.0.1${incoming.url}`);
    const body = method === 'GET' ? undefined : Readable.toWeb(incoming);
    const request = new Request(url, { method, headers, body, duplex: 'half' });
    await beforeAnswer?.(request.clone(), url, incoming.socket);
    return ROUTES[`${method} ${url.pathname}`]?.(request, url) ?? serveFile(url);
  }

  const server = createServer(async (incoming, outgoing) => {
    const response = await answer(incoming).catch((error) => new Response(error.stack, { status: 500 }));
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(Buffer.from(await response.arrayBuffer()));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { origin } = await startServer(Number(process.env.PORT ?? 0));
  for (const app of ['angular', 'react', 'svelte', 'vue']) console.log(`${origin}/${app}/`);
}
