// Serves the demo's pages, the built library and the routes that the forms post to. Loopback only.
import { readdir } from 'node:fs/promises';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { serveFile } from './files.js';

const routes = new Map();
for (const file of await readdir(new URL('routes', import.meta.url))) {
  const { default: handlers } = await import(`./routes/${file}`);
  for (const [route, handler] of Object.entries(handlers)) routes.set(route, handler);
}

async function answer(incoming) {
  const { method, headers } = incoming;
  const url = new URL(`http://127.0.0.1${incoming.url}`);
  const handler = routes.get(`${method} ${url.pathname}`);
  if (!handler) return serveFile(url.pathname);
  const body = method === 'GET' ? undefined : Readable.toWeb(incoming);
  return handler(new Request(url, { method, headers, body, duplex: 'half' }), url);
}

const server = createServer(async (incoming, outgoing) => {
  const response = await answer(incoming).catch((error) => {
    console.error(error);
    return new Response('The demo server could not answer this request.', { status: 500 });
  });
  // A route gives Response.error() to cut the connection.
  if (response.type === 'error') return outgoing.destroy();
  outgoing.writeHead(response.status, Object.fromEntries(response.headers));
  outgoing.end(Buffer.from(await response.arrayBuffer()));
});

server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  server.listen(0, '127.0.0.1');
});
server.on('listening', () => {
  const address = `http://127.0.0.1:${server.address().port}`;
  console.log(`Lumeo demo: ${address}/\nSign-up form: ${address}/signup.html`);
});
server.listen(Number(process.env.PORT ?? 8000), '127.0.0.1');
