// A second origin, and the limit on connections to one origin.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { until } from '../support/waiting.js';
import { accept, form } from './order-form.js';
import { scratchFolder } from './scratch-folder.js';
import { idle, messagesOn, runShop } from './shop.js';

const shop = runShop();
const folder = scratchFolder();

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
