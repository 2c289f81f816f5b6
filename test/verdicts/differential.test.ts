// A real browser posts to a real server in another time zone, and the two must reach the same verdict and value.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, before, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { build } from 'esbuild';
import fc from 'fast-check';
import { parseSubmission } from '../../src/entries/server.js';
import { getAt } from '../../src/model/access.js';
import { fuzzing } from '../support/fuzzing.js';
import { launchChromium } from '../support/launch-chromium.js';
import { LOST_IN_A_POST } from './lost-in-a-post.js';
import { comparable, PATHS, PRESENCES, QUESTIONS, VALIDATORS, validatorsFor } from './questions.js';

process.env.TZ = 'Asia/Tokyo';
const [FORM, MULTIPART, JSON_TYPE] = ['application/x-www-form-urlencoded', 'multipart/form-data', 'application/json'];

function isPossible({ question, library, presence, isGenerated, answer, encoding }) {
  const asked = QUESTIONS[question];
  if (!asked[library] || (answer === 'wrong' && !asked.wrong)) return false;
  if (presence === 'defaulted' && asked.default === undefined) return false;
  if (isGenerated && (library === 'yup' || asked.isHandWrittenOnly)) return false;
  // As in HTML, only multipart carries a file.
  return !question.startsWith('file') || encoding === MULTIPART;
}

const examples = fc
  .record({
    question: fc.constantFrom(...Object.keys(QUESTIONS)),
    library: fc.constantFrom(...Object.keys(VALIDATORS)),
    presence: fc.constantFrom(...PRESENCES),
    place: fc.constantFrom(...Object.keys(PATHS)),
    isGenerated: fc.boolean(),
    control: fc.nat(5),
    answer: fc.constantFrom('untouched', 'emptied', 'right', 'wrong'),
    encoding: fc.constantFrom('query', FORM, MULTIPART, JSON_TYPE),
    isEnhanced: fc.boolean(),
  })
  .filter(isPossible)
  .map((example) => ({
    ...example,
    control: example.control % QUESTIONS[example.question].controls.length,
    isEnhanced: example.isEnhanced || example.encoding === JSON_TYPE,
  }));

let browser, page, server, onPost;

before(async () => {
  const { outputFiles } = await build({
    entryPoints: ['test/verdicts/page.ts'],
    bundle: true,
    ignoreAnnotations: true,
    write: false,
    target: 'es2022',
  });
  server = createServer(async (incoming, outgoing) => {
    const { url, method, headers } = incoming;
    if (url === '/page.js')
      return outgoing.setHeader('content-type', 'text/javascript; charset=utf-8').end(outputFiles[0].text);
    if (!url.startsWith('/send')) {
      outgoing.setHeader('content-type', 'text/html');
      return outgoing.end(
        '<!doctype html><html lang="en"><main></main><iframe name="reply" hidden></iframe><script src="/page.js"></script>',
      );
    }
    const body = method === 'GET' ? undefined : incoming;
    await onPost(new Request(`http://127.0.0.1${url}`, { method, headers, body, duplex: 'half' }));
    outgoing.writeHead(204).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium({ networkEnabled: false });
  page = await browser.newPage();
  await page.emulateTimezone('America/New_York');
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
});

after(async () => {
  await browser?.close();
  server?.close().closeAllConnections();
});

async function namesIn(request) {
  if (request.headers.get('content-type') === JSON_TYPE) return [];
  return [...(request.method === 'GET' ? new URL(request.url).searchParams : await request.formData()).keys()];
}

async function bothSides(example) {
  const posted = new Promise((resolve) => {
    onPost = async (request) => {
      const result = Promise.all([namesIn(request.clone()), parseSubmission(request, validatorsFor(example).server)]);
      resolve(result);
      await result.catch(() => {});
    };
  });
  await page.evaluate(
    `fillIn(${JSON.stringify(example)}, '/send').then(() => document.querySelector('#send').focus())`,
  );
  await page.keyboard.press('Enter');
  const [entries, { isValid, errors, value }] = await posted;
  return {
    entries,
    inBrowser: await page.evaluate('outcome'),
    onServer: { isValid, errors: Object.keys(errors), value: comparable(value) },
  };
}

function agree(inBrowser, onServer) {
  if (inBrowser.isValid) return isDeepStrictEqual(inBrowser, onServer);
  return isDeepStrictEqual(inBrowser.errors, onServer.errors);
}

/** Two sides that refuse everything would agree too. */
function expectedVerdict({ question, presence, answer }) {
  if (answer === 'right' || answer === 'wrong') return answer === 'right';
  // A list's default does not come back once it has been unticked, so its minimum may apply.
  const mayNeedAnswer = presence === 'required' || (presence === 'defaulted' && question === 'choices');
  return mayNeedAnswer ? undefined : true;
}

const { numRuns, seed } = fuzzing(600);

it(
  'the browser and the server agree on every verdict and value, but for what the manual names',
  { timeout: numRuns * 500 },
  async () => {
    const faults = [];
    for (const example of fc.sample(examples, { numRuns, seed, unbiased: true })) {
      const { entries, inBrowser, onServer } = await bothSides(example);
      const [here, there] = [inBrowser, onServer].map(({ value }) => getAt(value, PATHS[example.place]));
      const facts = { ...example, entries, inBrowser, onServer, here, there, isJson: example.encoding === JSON_TYPE };
      const isNamed = Object.values(LOST_IN_A_POST).some((explains) => explains(facts));
      const isRight = inBrowser.isValid === (expectedVerdict(example) ?? inBrowser.isValid);
      if (!isRight || !(agree(inBrowser, onServer) || isNamed))
        faults.push(JSON.stringify({ ...example, isRight, inBrowser, onServer }));
    }
    assert.deepEqual(faults.slice(0, 5), []);
  },
);

it('the manual has a row for each difference that is let pass', () => {
  const manual = readFileSync('docs/values.md', 'utf8');
  for (const name of Object.keys(LOST_IN_A_POST)) assert.ok(manual.includes(`\n| ${name} |`), name);
});
