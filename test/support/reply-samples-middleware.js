// A browser cannot list a folder, so this serves all the sample replies as one object.
import { readdirSync, readFileSync } from 'node:fs';

const folder = new URL('../replies/fixtures/', import.meta.url);

export function replySamplesMiddleware(context, next) {
  if (context.path !== '/reply-samples') return next();
  const files = readdirSync(folder).filter((file) => file.endsWith('.json'));
  context.body = Object.fromEntries(files.map((file) => [file, JSON.parse(readFileSync(new URL(file, folder)))]));
}
