import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
};

/** The only folders that are served, by the start of their URLs. */
const FOLDERS = [
  ['/dist/', new URL('../dist/', import.meta.url)],
  ['/vendor/bootstrap/', new URL('../node_modules/bootstrap/dist/css/', import.meta.url)],
  ['/vendor/govuk/', new URL('../node_modules/govuk-frontend/dist/govuk/', import.meta.url)],
  ['/vendor/zod/', new URL('../node_modules/zod/', import.meta.url)],
  ['/', new URL('pages/', import.meta.url)],
];

/** Plain names only, so that no path can climb out of its folder. */
const PLAIN_PATH = /^([\w-]+\/)*[\w-]+(\.\w+)+$/;

export async function serveFile(pathname) {
  const [prefix, folder] = FOLDERS.find(([start]) => pathname.startsWith(start));
  const path = pathname.slice(prefix.length) || 'index.html';
  const type = TYPES[extname(path)];
  const content = type && PLAIN_PATH.test(path) && (await readFile(new URL(path, folder)).catch(() => undefined));
  return content
    ? new Response(content, { headers: { 'content-type': type } })
    : new Response('Not found', { status: 404 });
}
