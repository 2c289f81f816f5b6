// What takes a whole tab to try: navigation, history, touch, the disk and a second origin.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { until } from '../support/waiting.js';
import { centreOf, doubleClick, holdEnter, idle, messagesOn, runShop, settle, showsSuccess } from './shop.js';

const shop = runShop();
const folder = mkdtempSync(join(tmpdir(), 'lumeo-sending-'));
after(() => rmSync(folder, { recursive: true }));

const NOTE = '<lumeo-form-field label="Note" required><input name="note" value="a"></lumeo-form-field>';
const form = (settings, content = NOTE) => `<lumeo-form ${settings} action="/order" method="post">
  ${content}<button id="send">Send</button><p slot="success">Saved.</p></lumeo-form>`;
const accept = (response) => response.status(201).json({});
const holdCheck = (tab) =>
  tab.$eval('lumeo-form-field', (field) => {
    field.asyncValidator = () => new Promise((resolve) => (window.passCheck = resolve));
  });

describe('one gesture', () => {
  it('sends once by a double tap, and again by a later tap', async () => {
    const tab = await shop.show(form('enhance'), accept);
    const devtools = await tab.createCDPSession();
    await devtools.send('Emulation.setTouchEmulationEnabled', { enabled: true });
    const [x, y] = await centreOf(tab, '#send');
    const start = Date.now() / 1000;
    // The taps carry their own times, so that a slow machine does not part them.
    for (const offset of [0, 0.4, 2]) {
      const timestamp = start + offset;
      await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }], timestamp });
      await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp });
      await shop.request(offset > 1 ? 1 : 0);
      await idle(tab);
      assert.equal(shop.received.length, offset > 1 ? 2 : 1);
    }
  });

  it('does not tick a box that a refusal has moved under the pointer, nor take focus from the error', async () => {
    const tab = await shop.show(`${form('enhance', NOTE.replace('value="a"', ''))}
      <input id="box" type="checkbox" hidden style="position:fixed;inset:0;width:100%;height:100%">
      <script>addEventListener('lumeo-invalid-submit', () => (box.hidden = false))</script>`);
    await doubleClick(tab, '#send', () => settle(tab));
    assert.deepEqual(await tab.evaluate('[box.checked, document.activeElement.name]'), [false, 'note']);
  });

  it('does not send again by the second click on an upload’s Cancel', async () => {
    const tab = await shop.show(`${form('enhance enctype="multipart/form-data"', '<input type="file" name="cv">')}
      <script>addEventListener('lumeo-submit-error', () => (send.style = 'position:fixed;inset:0;width:100%'))</script>`);
    writeFileSync(join(folder, 'cancelled.txt'), 'text');
    await (await tab.$('[name=cv]')).uploadFile(join(folder, 'cancelled.txt'));
    await tab.click('#send');
    await shop.request();
    await doubleClick(tab, 'lumeo-form >>> [part=upload-cancel]', () => idle(tab));
    await settle(tab);
    assert.deepEqual([shop.received.length, await tab.$(':state(submitting)')], [1, null]);
  });

  it('does not submit by the Enter that was pressed to pick an option', async () => {
    const options = '<lumeo-combobox name="town"><option>Bern</option></lumeo-combobox>';
    const tab = await shop.show(form('enhance', options));
    await tab.type('lumeo-combobox', 'Be');
    await holdEnter(tab, () => settle(tab));
    await settle(tab);
    assert.deepEqual(shop.bodies(), []);
    await tab.keyboard.press('Enter');
    assert.equal((await shop.request()).body, 'town=Bern');
  });

  it('leaves a double click to a box that saves the form at each change', async () => {
    const tab = await shop.show(
      form('enhance', '<input type="checkbox" name="on" onchange="form.requestSubmit()">'),
      accept,
    );
    await doubleClick(tab, '[name=on]', () => shop.request().then(() => idle(tab)));
    await shop.request(1);
    assert.deepEqual(shop.bodies(), ['on=on', '']);
  });
});

describe('a native post without an answer', () => {
  it('is said to be on its way at the next click, and is sent again at the one after', async () => {
    // Puppeteer cannot reach a page that is navigating, so the page tells the server what it shows.
    const seen = [];
    shop.app.get('/seen', ({ query }, response) => response.end(void seen.push(query.text)));
    const tab = await shop.show(`${form('')}<script type="module">
      const form = document.querySelector('lumeo-form');
      const tell = (text) => fetch('/seen?' + new URLSearchParams({ text }));
      form.controller.subscribe(() => {
        const { x, y } = send.getBoundingClientRect();
        const { isSubmitting, warnings } = form.controller;
        if (form.controller.submitCount && !isSubmitting) tell(JSON.stringify({ warnings, at: [x + 5, y + 5] }));
      });</script>`);
    const next = async (test) => until(() => seen.map((text) => JSON.parse(text)).findLast(test));
    await tab.mouse.click(...(await centreOf(tab, '#send')));
    const free = await next(Boolean);
    await tab.mouse.click(...free.at, { count: 2 });
    const warned = await next(({ warnings }) => warnings['']);
    assert.match(warned.warnings[''][0], /may be on their way/);
    assert.equal(shop.received.length, 1);
    await tab.mouse.click(...warned.at);
    await shop.request(1);
    assert.deepEqual(shop.bodies(), ['note=a', 'note=a']);
  });

  it('is forgotten once the person has seen the answer and come Back', async () => {
    const tab = await shop.show(form(''), (response) => response.send('<h1>Done</h1>'));
    for (const count of [1, 2]) {
      await Promise.all([tab.waitForNavigation(), tab.click('#send')]);
      assert.equal(shop.received.length, count);
      await tab.goBack();
    }
  });
});

describe('enhance with target="_blank"', () => {
  it('is left to the browser, which opens the reply', async () => {
    const tab = await shop.show(form('enhance target="_blank"'), (response) => response.send('<h1>Preview</h1>'));
    await tab.click('#send');
    const opened = await (await tab.browser().waitForTarget((target) => target.url().endsWith('/order'))).page();
    await opened.close();
    assert.deepEqual(shop.bodies(), ['note=a']);
  });
});

describe('leaving', () => {
  it('by a router keeps a late redirect from navigating', async () => {
    const tab = await shop.show(form('enhance'));
    await tab.click('#send');
    const { response } = await shop.request();
    await tab.evaluate(`history.pushState(null, '', '/inbox')`);
    response.redirect(303, '/away');
    await idle(tab);
    assert.equal(new URL(tab.url()).pathname, '/inbox');
  });

  for (const [how, way] of [
    ['a link', '<a id="leave" href="/slow">Leave</a>'],
    ['a script', `<button id="leave" onclick="location = '/slow'">Leave</button>`],
  ]) {
    it(`by ${how} calls a submit off, although the check passes before the next page comes`, async () => {
      const path = `/slow-${how.at(-1)}`;
      const arrived = new Promise((resolve) => shop.app.get(path, (_, response) => resolve(response)));
      const tab = await shop.show(form('') + way.replace('/slow', path));
      await holdCheck(tab);
      await tab.click('#send');
      await tab.mouse.click(...(await centreOf(tab, '#leave')));
      // No content, so the page stays and can be asked.
      (await arrived).status(204).end();
      await tab.evaluate('passCheck()');
      await settle(tab);
      assert.deepEqual(shop.bodies(), []);
    });
  }
});

describe('an enhanced search', () => {
  const SEARCH = `<lumeo-form enhance from-query action="/order"><input name="q"><button>Go</button></lumeo-form>
    <output></output><script>
      addEventListener('lumeo-submit-success', ({ detail }) => (document.querySelector('output').value = detail.body.q));
    </script>`;
  const answer = ({ response, url }) => response.json({ q: url.split('=')[1] });
  const seen = (tab) =>
    tab.evaluate(`[location.search, ...[...document.querySelectorAll('input,output')].map((each) => each.value)]`);
  async function search(tab, key, index) {
    await tab.focus('input');
    await tab.keyboard.press('End');
    await tab.keyboard.type(`${key}\n`);
    return shop.request(index);
  }

  it('gives way to a later one, whichever is answered first', async () => {
    const tab = await shop.show(SEARCH);
    const slow = await search(tab, 'a', 0);
    await tab.keyboard.press('Enter');
    answer(await search(tab, 'b', 1));
    await idle(tab);
    answer(slow);
    await settle(tab);
    assert.deepEqual([await seen(tab), await messagesOn(tab), shop.received.length], [['?q=ab', 'ab', 'ab'], [], 2]);
  });

  it('gives way to Back', async () => {
    const tab = await shop.show(SEARCH);
    answer(await search(tab, 'a', 0));
    await idle(tab);
    const slow = await search(tab, 'b', 1);
    await tab.goBack();
    answer(slow);
    await idle(tab);
    assert.deepEqual(await seen(tab), ['', '', 'a']);
  });
});

describe('a reply that is a file', () => {
  for (const [disposition, name] of [
    ['attachment; filename="report \\(1\\).json"', 'report (1).json'],
    [`Attachment; filename=rates.txt; filename*=UTF-8''%E2%82%AC%20rates.txt`, '€ rates.txt'],
    ['attachment; filename=page.html', 'page.html'],
  ]) {
    it(`is saved as ${name}, whatever it holds`, async () => {
      const content = '{"errors":{"note":["This is data."]}}';
      const downloadPath = mkdtempSync(join(folder, 'saved-'));
      const tab = await shop.show(form('enhance'), (response) =>
        response.set('content-disposition', disposition).type('json').send(content),
      );
      await (await tab.createCDPSession()).send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
      await tab.click('#send');
      await until(() => readdirSync(downloadPath).includes(name));
      await idle(tab);
      assert.deepEqual([readFileSync(join(downloadPath, name), 'utf8'), await showsSuccess(tab)], [content, true]);
    });
  }
});

describe('a file that has changed on disk', () => {
  for (const control of ['<input type="file"', '<lumeo-file-upload', '<lumeo-file-upload multiple']) {
    it(`is an error at ${control}>, and choosing it again replaces it`, async () => {
      const path = join(folder, 'cv.txt');
      const field = `<lumeo-form-field label="CV">${control} name="cv"></lumeo-file-upload></lumeo-form-field>`;
      const tab = await shop.show(form('enhance enctype="multipart/form-data"', field), accept);
      async function choose() {
        const [chooser] = await Promise.all([
          tab.waitForFileChooser(),
          tab.click('[name=cv]', { offset: { x: 9, y: 9 } }),
        ]);
        await chooser.accept([path]);
        await settle(tab);
      }
      writeFileSync(path, 'first draft');
      utimesSync(path, 1e9, 1e9);
      await choose();
      writeFileSync(path, 'second, longer draft');
      await tab.click('#send');
      await idle(tab);
      const errors = await tab.$eval('lumeo-form', (host) => host.controller.errors);
      assert.deepEqual([Object.keys(errors), shop.bodies()], [['cv'], []]);
      assert.match(errors.cv[0], /“cv.txt” has changed/);

      await choose();
      await until(() => tab.$eval('[name=cv]', ({ files }) => files.length === 1 && files[0].size === 20));
      await tab.click('#send');
      assert.match((await shop.request()).body, /second, longer draft/);
    });
  }
});

describe('a request to another origin', () => {
  it('carries no token, sends files without a preflight, and has cookies only when asked', async (test) => {
    const requests = [];
    const other = createServer((request, response) => {
      requests.push(request);
      const headers = {
        'access-control-allow-origin': request.headers.origin,
        'access-control-allow-credentials': true,
      };
      request.resume().on('end', () => response.writeHead(204, headers).end());
    }).listen(0, '127.0.0.1');
    test.after(() => other.close().closeAllConnections());
    await once(other, 'listening');
    const tab = await shop.show(
      `<meta name="csrf-token" content="secret">${form('enhance enctype="multipart/form-data"', '<input type="file" name="cv">')}`,
    );
    writeFileSync(join(folder, 'other.txt'), 'text');
    await (await tab.$('[name=cv]')).uploadFile(join(folder, 'other.txt'));
    await tab.evaluate(`document.cookie = 'csrftoken=secret'`);
    for (const credentials of [undefined, 'include']) {
      const action = `http://127.0.0.1:${other.address().port}/`;
      await tab.$eval('lumeo-form', (host, settings) => Object.assign(host, settings), { action, credentials });
      await tab.click('#send');
      await idle(tab);
    }
    await tab.evaluate(`document.cookie = 'csrftoken=; max-age=0'`);
    const secrets = ({ method, headers }) => [
      method,
      ...Object.keys(headers).filter((name) => /secret/.test(headers[name])),
    ];
    assert.deepEqual(requests.map(secrets), [['POST'], ['POST', 'cookie']]);
  });
});

describe('many URL checks over HTTP/1.1', () => {
  it('are not timed while they wait for a connection', async () => {
    const field = (_, index) =>
      `<lumeo-form-field async-validator-url="/free" label="N"><input name="n${index}" value="a"></lumeo-form-field>`;
    // The page's time is the test's: each wave of six answers takes it 0.6 of a time-out.
    const CLOCK = `<script>
      const [timers, real] = [new Map(), { setTimeout, clearTimeout }];
      let now = 0;
      window.setTimeout = (run, ms) => {
        if (ms !== 10000) return real.setTimeout.call(window, run, ms);
        const timer = { run, at: now + ms };
        timers.set(timer, timer);
        return timer;
      };
      window.clearTimeout = (timer) => timers.delete(timer) || real.clearTimeout.call(window, timer);
      window.pass = (ms) => { now += ms; for (const { run, at } of timers.values()) if (at <= now) run(); };
    </script>`;
    const waiting = [];
    shop.app.get('/free', (_, response) => waiting.push(response));
    const tab = await shop.show(CLOCK + form('enhance', Array.from({ length: 30 }, field).join('')), accept);
    await tab.$eval('lumeo-form', (host) => host.requestSubmit());
    for (let left = 30; left; left -= 6) {
      await until(() => waiting.length === 6);
      await tab.evaluate('pass(6000)');
      for (const response of waiting.splice(0)) response.json(true);
      await until(async () => (await tab.$$(':state(validating)')).length <= left - 6);
    }
    await idle(tab);
    assert.deepEqual([await messagesOn(tab), shop.received.length], [[], 1]);
  });
});

describe('on a small screen', () => {
  const TALL = `${NOTE}<div style="height:2000px"></div>`;
  const isInView = (tab) =>
    tab.$eval('[slot=success]', (slot) => {
      const { top, bottom } = slot.getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight + 1 && bottom > top;
    });

  it('the success comes into view after Enter', async () => {
    const tab = await shop.show(form('enhance reset-on-success', TALL), accept);
    await tab.type('input', 'b\n');
    await shop.request();
    await idle(tab);
    assert.equal(await isInView(tab), true);
  });

  it('a form that saves itself at each key stays where the person is', async () => {
    const tab = await shop.show(
      form('enhance', TALL.replace('<input', '<input oninput="form.requestSubmit()"')),
      accept,
    );
    await tab.type('input', 'b');
    await shop.request();
    await idle(tab);
    assert.deepEqual([await showsSuccess(tab), await tab.evaluate('scrollY')], [true, 0]);
  });
});
