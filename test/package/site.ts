// A loopback site that serves a folder and any page that a test writes, with a real browser to visit it.
import { once } from 'node:events';
import { after, before } from 'node:test';
import express from 'express';
import { launchChromium } from '../support/launch-chromium.js';

/**
 * Call inside a suite. Add routes to `site.app`. A post that no route of the given app takes
 * is noted in `site.posts` and answered with 204. The settings are for `launchChromium`.
 */
export function runSite(app = express(), browserSettings?) {
  const site = { app, posts: [] };
  let browser;
  let pages = 0;
  site.app.post('/*path', express.text({ type: '*/*' }), (request, response) => {
    site.posts.push(request.body);
    response.status(204).end();
  });
  before(async () => {
    await once((site.server = site.app.listen(0, '127.0.0.1')), 'listening');
    browser = await launchChromium(browserSettings);
  });
  after(async () => {
    await browser?.close();
    site.server.close();
  });

  /** Visits a path. Uncaught errors and the console's warnings and errors gather in `page.complaints`. */
  site.visit = async (path) => {
    const page = Object.assign(await browser.newPage(), { complaints: [] });
    page.on('pageerror', (error) => page.complaints.push(error.message));
    page.on('console', (message) => {
      const isIcon = message.location().url?.endsWith('favicon.ico');
      if (/warn|error/.test(message.type()) && !isIcon) page.complaints.push(message.text());
    });
    site.posts.length = 0;
    await page.goto(`http://127.0.0.1:${site.server.address().port}${path}`);
    return page;
  };
  site.show = (html, headers = {}) => {
    const path = `/page-${pages++}`;
    site.app.get(path, (_, response) =>
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(`<!doctype html>${html}`),
    );
    return site.visit(path);
  };
  return site;
}
