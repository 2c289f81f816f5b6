// The demo's event registration and any page that a test writes, on a loopback server that notes each post.
import { once } from 'node:events';
import { after, before, beforeEach } from 'node:test';
import express from 'express';
import eventRoutes from '../../demo/routes/event.js';

/** `site.posts` holds the entries of each post of the present test. */
export function runFlowSite() {
  const app = express();
  const site = { origin: '', posts: [] };
  let server;
  let pages = 0;
  app.use('/dist', express.static('dist'));
  app.use(express.static('demo/pages'));
  app.post('/*path', express.text({ type: '*/*' }), (request, _, next) => {
    site.posts.push(Object.fromEntries(new URLSearchParams(request.body)));
    next();
  });
  app.all('/away', (_, response) => response.send('<!doctype html><h1 id="away">Away</h1>'));
  app.all('/event{/received}', async ({ method, path, url, headers, body }, response) => {
    const address = new URL(url, site.origin);
    const reply = await eventRoutes[`${method} ${path}`](new Request(address, { method, headers, body }), address);
    response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
  });
  before(async () => {
    await once((server = app.listen(0, '127.0.0.1')), 'listening');
    site.origin = `http://127.0.0.1:${server.address().port}`;
  });
  beforeEach(() => void (site.posts.length = 0));
  after(() => server.close().closeAllConnections());

  /** Gives the address of a new page. */
  site.publish = (html) => {
    const path = `/page-${pages++}`;
    app.get(path, (_, response) => response.send(`<!doctype html><html lang="en"><meta charset="utf-8">${html}`));
    return site.origin + path;
  };
  return site;
}
