// Follows docs/tutorial.md step by step, with its files as printed. Links to this checkout stand in for `npm install`.
import assert from 'node:assert/strict';
import { spawn, type ChildProcess } from 'node:child_process';
import { on, once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, before, describe, it } from 'node:test';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import { chromiumOptions } from '../support/browsers.js';

/** The text of each numbered step, at the index of its number. */
const STEPS = readFileSync('docs/tutorial.md', 'utf8').split(/^## \d+\. /m);

describe('the tutorial', () => {
  const folder = mkdtempSync(join(tmpdir(), 'lumeo-tutorial-'));
  const faults: string[] = [];
  const posts: string[] = [];
  let server: ChildProcess | undefined;
  let terminal: AsyncIterator<string[]>;
  let origin: string;
  let browser: Browser;
  let page: Page;

  before(async () => {
    browser = await puppeteer.launch(await chromiumOptions());
    page = await browser.newPage();
    page.on('pageerror', (error) => faults.push(`${error}`));
    page.on('request', (request) => {
      if (request.method() === 'POST') posts.push(request.postData()!);
    });
  });
  after(async () => {
    await browser?.close();
    await stopServer();
    rmSync(folder, { recursive: true });
  });

  function saveFilesOf(step: number): void {
    for (const [, name, text] of STEPS[step].matchAll(/Save this as `(.*?)`.*?```\w+\n(.*?)```/gs)) {
      writeFileSync(join(folder, name), text);
    }
  }

  async function stopServer(): Promise<void> {
    if (server?.kill()) await once(server, 'exit');
  }

  async function nextTerminalLine(): Promise<string> {
    const { done, value } = await terminal.next();
    assert.ok(!done, 'The server has stopped.');
    return value[0];
  }

  async function restartServer(): Promise<void> {
    await stopServer();
    server = spawn(process.execPath, ['server.js'], {
      cwd: folder,
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    terminal = on(createInterface(server.stdout!), 'line', { close: ['close'] });
    origin = (await nextTerminalLine()).replace('Open ', '');
  }

  /** Gives the text back, having checked that the step tells the reader to expect it. */
  function promised(step: number, text: string): string {
    assert.ok(STEPS[step].includes(text), `Step ${step} does not mention: ${text}`);
    return text;
  }

  const field = (label: string): string => `lumeo-form-field[label=${label}]`;
  const shows = (selector: string, text: string): Promise<unknown> =>
    page.waitForSelector(`${selector} >>> ::-p-text(${JSON.stringify(text)})`, { visible: true });
  const isAccepted = (label: string): Promise<unknown> =>
    page.waitForFunction((selector) => !document.querySelector(selector)!.matches(':state(invalid)'), {}, field(label));
  const clickSignUp = (): Promise<void> => page.click('lumeo-button');

  async function enter(name: string, text: string): Promise<void> {
    await page.click(`[name=${name}]`, { count: 3 });
    await page.keyboard.type(text);
  }

  async function signUp(name: string, email: string): Promise<void> {
    await page.goto(origin);
    await enter('name', name);
    await enter('email', email);
    await clickSignUp();
  }

  async function successText(): Promise<string> {
    const success = await page.waitForSelector('[slot=success]', { visible: true });
    return success!.evaluate((element) => element.textContent);
  }

  it('1: installs the package as the guide to installing does', () => {
    const [command] = readFileSync('docs/install.md', 'utf8').match(/^npm install \S+/m)!;
    promised(1, command);
    saveFilesOf(1);
    for (const name of ['public', 'node_modules']) mkdirSync(join(folder, name));
    symlinkSync(realpathSync('.'), join(folder, 'node_modules/lumeo-forms'), 'junction');
    symlinkSync(realpathSync('node_modules/express'), join(folder, 'node_modules/express'), 'junction');
    assert.ok(existsSync(join(folder, promised(1, 'node_modules/lumeo-forms/dist/lumeo-loader.js'))));
  });

  it('2: shows two required boxes, and no success text', async () => {
    saveFilesOf(2);
    await restartServer();
    await page.goto(origin);
    for (const label of ['Name', 'Email']) {
      await page.waitForSelector(`::-p-aria([name="${label}"][role="textbox"])`, { visible: true });
      await page.waitForSelector(`${field(label)} >>> [part=required-mark]`, { visible: true });
    }
    assert.equal(await page.$eval('[slot=success]', (element) => element.checkVisibility()), false);
  });

  it('3: refuses wrong values in the browser, and sends nothing', async () => {
    await clickSignUp();
    await shows('lumeo-form-summary', promised(3, 'There is a problem'));
    for (const label of ['Name', 'Email']) {
      const message = promised(3, `${label} must be filled in.`);
      await shows(field(label), message);
      await shows('lumeo-form-summary', message);
    }
    await enter('name', 'Ada');
    await isAccepted('Name');
    await enter('email', 'ada');
    await shows(field('Email'), promised(3, 'Email must be an email address, like name@example.com.'));
    assert.deepEqual(posts, []);
  });

  it('4: signs up on the server', async () => {
    saveFilesOf(4);
    await restartServer();
    await signUp('Ada', 'ada@example.com');
    assert.equal(await successText(), promised(4, 'Your account is ready.'));
    assert.equal(await nextTerminalLine(), promised(4, 'Signed up Ada <ada@example.com>'));
  });

  it('5: shows the server’s error at its field, and takes another address', async () => {
    await signUp('Bo', 'ada@example.com');
    const message = promised(5, 'That address already has an account.');
    await shows(field('Email'), message);
    await shows('lumeo-form-summary', message);
    assert.deepEqual(await page.$eval('lumeo-form', (form) => form.model), { name: 'Bo', email: 'ada@example.com' });

    await enter('email', 'bo@example.com');
    await isAccepted('Email');
    await clickSignUp();
    assert.equal(await successText(), promised(5, 'Your account is ready.'));
    assert.equal(await nextTerminalLine(), 'Signed up Bo <bo@example.com>');
    assert.deepEqual(faults, []);
  });

  it('6: refuses a request that does not come from the page', async () => {
    const [, body, path] = STEPS[6].match(/^curl -d "(.*)" http:\/\/127\.0\.0\.1:3000(\S+)/m)!;
    const [, reply] = STEPS[6].match(/```json\n(.*?)```/s)!;
    const response = await fetch(origin + path, { method: 'POST', body: new URLSearchParams(body) });
    assert.deepEqual([response.status, await response.json()], [422, JSON.parse(reply)]);
  });
});
