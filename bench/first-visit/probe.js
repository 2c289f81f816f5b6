// Runs in every contestant's page without being downloaded, and knows nothing about any library.
import { countVisible, deepNodes } from '../page/inspect.js';
import { fields } from './fields.js';

const GIVE_UP_MS = 30_000;
const FIELD_COUNT = fields().length;

const visible = (tag) => deepNodes(document.body).filter((node) => node.localName === tag && node.checkVisibility());

/** The time since the navigation began, at the end of the first frame in which something is true. */
async function paintedWhen(isTrue) {
  do {
    if (performance.now() > GIVE_UP_MS) throw new Error(`This never became true: ${isTrue}`);
    await new Promise(requestAnimationFrame);
  } while (!isTrue());
  return scheduler.postTask(() => performance.now(), { priority: 'user-blocking' });
}

async function measureVisit() {
  // This event follows the page's module script.
  await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));
  const works = await paintedWhen(() => visible('input').length === FIELD_COUNT && visible('button').length > 0);
  // The proof that it did work by then: each message must show by its field, and again in the summary.
  visible('button').at(-1).click();
  const refused = await paintedWhen(() => countVisible(document.body, globalThis.requiredText) >= FIELD_COUNT * 2);
  const downloads = performance.getEntriesByType('resource').filter(({ startTime }) => startTime < works);
  const scripts = downloads.filter(({ name }) => name.endsWith('.js'));
  const script = scripts.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);
  return { works, refused, script, requests: downloads.length + 1 };
}

globalThis.figuresOfVisit = measureVisit();
