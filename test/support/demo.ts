// Starts the real demo server and a real browser, for tests that navigate whole pages.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, before } from 'node:test';
import { launchChromium } from './launch-chromium.js';

/** Call inside a suite. The result is filled in before its first test. The settings are for `launchChromium`. */
export function runDemo(browserSettings?) {
  const demo = { log: '' };
  let server;
  before(async () => {
    server = spawn(process.execPath, ['demo/server.js'], {
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    server.stdout.on('data', (text) => (demo.log += text));
    await once(server.stdout, 'data');
    demo.origin = /http:\/\/[\d.:]+/.exec(demo.log)[0];
    demo.browser = await launchChromium(browserSettings);
  });
  after(async () => {
    server.kill();
    await demo.browser?.close();
  });
  /** Opens a page in a new tab. `prepare` runs first. Uncaught errors gather in `page.faults`. */
  demo.open = async (path, prepare?) => {
    const page = Object.assign(await demo.browser.newPage(), { faults: [] });
    page.on('pageerror', (error) => page.faults.push(error.message));
    await prepare?.(page);
    await page.goto(demo.origin + path);
    return page;
  };
  return demo;
}

export const errorsOn = (page) => page.$eval('lumeo-form,lumeo-auto-form', (form) => form.controller.errors);

export const receivedOn = (page) =>
  page.$$eval('tr', (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent).join('=')));

/** Types each text in turn, starting in one control and going on with Tab. */
export async function typeThrough(page, selector, texts) {
  await page.focus(selector);
  for (const [index, text] of texts.entries()) {
    if (index) await page.keyboard.press('Tab');
    await page.keyboard.type(text);
  }
}
