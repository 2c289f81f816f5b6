// Starts the apps' server and a real browser, and does on a page what a person does.
import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { launchChromium } from '../../../test/support/launch-chromium.js';
import { startServer } from '../server.js';

const PATIENCE_MS = 20_000;
const POLL_MS = 10;

/** Call at the top of a file. A test fails if its page throws or logs an error or a warning. */
export function useBrowser() {
  let browser, server, origin, page;
  const site = { requests: [], held: new Map(), cutsConnections: false };

  async function beforeAnswer(request, { pathname, search }, socket) {
    if (pathname.startsWith('/api/')) site.requests.push({ url: pathname + search, body: await request.text() });
    for (const [text, released] of site.held) if (pathname.includes(text)) await released;
    if (!site.cutsConnections) return;
    socket.destroy();
    throw new Error('The connection was cut.');
  }

  before(async () => {
    ({ server, origin } = await startServer(0, beforeAnswer));
    browser = await launchChromium();
  });
  afterEach(async () => {
    const faults = page?.faults ?? [];
    await page?.close();
    page = undefined;
    site.requests = [];
    site.held.clear();
    site.cutsConnections = false;
    assert.deepEqual(faults, []);
  });
  after(async () => {
    await browser?.close();
    server.closeAllConnections();
    server.close();
  });

  /** Keeps the answers to matching paths waiting, until the returned function is called. */
  site.hold = (text) => {
    let release;
    site.held.set(text, new Promise((resolve) => (release = resolve)));
    return release;
  };
  site.sent = (text) => site.requests.filter(({ url }) => url.includes(text));
  /** Opens a page, and waits for an element. The script may still be on its way. */
  site.open = async (path, selector = 'lumeo-button:defined', prepare) => {
    page = Object.assign(await browser.newPage(), { faults: [] });
    const { faults } = page;
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (/error|warn/.test(message.type()) && !message.text().includes('status of 422')) faults.push(message.text());
    });
    await page.setViewport({ width: 800, height: 2400 });
    await page.setCacheEnabled(false);
    await prepare?.(page);
    await (await page.createCDPSession()).send('Page.navigate', { url: origin + path });
    await page.waitForSelector(selector);
    return page;
  };
  return site;
}

/** For `site.open`: keeps the elements undefined until `defineElements`, as if the library came after the app. */
export const withLateLibrary = (page) =>
  page.evaluateOnNewDocument(() => {
    // By tag: while nothing is defined, two entries that need the same element both ask for it.
    const waiting = new Map();
    customElements.define = (tag, elementClass) => waiting.set(tag, elementClass);
    window.defineElements = () => {
      delete customElements.define;
      for (const [tag, elementClass] of waiting) customElements.define(tag, elementClass);
    };
  });

export const defineElements = (page) => page.evaluate(() => window.defineElements()).then(() => settled(page));

/** Gives what counts the runs of a validator, and the requests, from now on. */
export async function watchWork(site, page) {
  await page.$eval('lumeo-form', (form) => {
    document.activeElement.blur();
    window.runs = 0;
    form.validator = () => void window.runs++;
  });
  await settled(page);
  const count = async () => ({ runs: await page.evaluate(() => window.runs), requests: site.requests.length });
  const before = await count();
  assert.ok(before.runs > 0);
  return async () => {
    const { runs, requests } = await count();
    return { runs: runs - before.runs, requests: requests - before.requests };
  };
}

/** Waits until a reading has the expected value. */
export async function becomes(read, expected) {
  const deadline = Date.now() + PATIENCE_MS;
  let actual = await read();
  while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline) {
    await sleep(POLL_MS);
    actual = await read();
  }
  assert.deepEqual(actual, expected);
}

/** Lets the page finish what it has started. */
export const settled = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

export async function press(page, label, index = 0, count = 1) {
  await settled(page);
  await (
    await page.$$(`::-p-xpath(//*[self::lumeo-button or self::button][normalize-space()="${label}"])`)
  )[index].click({ count });
  await settled(page);
}

export const doubleClick = (page, label, index = 0) => press(page, label, index, 2);

/** Replaces a control's text. */
export async function fill(page, name, text) {
  await page.focus(`[name="${name}"]`);
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'));
}

export async function keys(page, name, ...pressed) {
  // Puppeteer's own focus() runs in another world, which does not see a group's override.
  if (name) await page.$eval(`[name="${name}"]`, (control) => control.focus());
  for (const key of pressed) await page.keyboard.press(key);
}

export async function reload(page, selector = 'lumeo-button:defined') {
  await page.reload();
  await page.waitForSelector(selector);
}

/** What a `<lumeo-output>` shows. */
export const textOf = (page, name) => page.$eval(`lumeo-output[name="${name}"]`, ({ text }) => text);

/** The framework's own state, as the page prints it. */
export const stateOf = (page) => page.$eval('pre', ({ textContent }) => JSON.parse(textContent));

/** What the controls hold, with each file as its name. */
export const modelOf = (page) =>
  page.$eval('lumeo-form', ({ model }) =>
    JSON.parse(JSON.stringify(model, (_, part) => (part instanceof File ? part.name : part))),
  );

/** The messages on screen, by the name of the field's control, spelled with brackets. */
export const messagesOf = (page) =>
  page.$$eval('lumeo-form-field', (fields) =>
    Object.fromEntries(
      fields
        .map(({ name, shadowRoot }) => [
          name.replace(/\.(\d+)/g, '[$1]'),
          shadowRoot.querySelector('[part~=message]')?.textContent,
        ])
        .filter(([, message]) => message),
    ),
  );
