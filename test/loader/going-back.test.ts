// Firefox saves a control's state under the place that it had among the form's controls when it was defined.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { it } from 'node:test';
import express from 'express';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, firefoxOptions } from '../support/browsers.js';
import { until } from '../support/waiting.js';
import { LOADER, serveBuild, settle, STOPPED_CLOCK } from './cdn.js';

const OPTIONS = { chromium: chromiumOptions, firefox: firefoxOptions };
const browsers = (process.env.BROWSERS ?? 'chromium').split(',').filter((name) => name in OPTIONS);

// Two controls that had the same place when each was defined share one state, so these stand in the order of definition.
const PAGE = `<!doctype html>${STOPPED_CLOCK}${LOADER}<lumeo-form><form>
  <lumeo-input name="name" aria-label="Name"></lumeo-input>
  <lumeo-checkbox-group name="days" aria-label="Days">
    <lumeo-checkbox value="mon">Monday</lumeo-checkbox><lumeo-checkbox id="tue" value="tue">Tuesday</lumeo-checkbox>
  </lumeo-checkbox-group>
  <lumeo-checkbox name="terms">Terms</lumeo-checkbox>
  <lumeo-textarea name="note" aria-label="Note"></lumeo-textarea>
</form></lumeo-form>`;

for (const name of browsers) {
  it(`${name} restores late elements on Back, although their pieces come in another order`, async (test) => {
    const app = express();
    const cdn = serveBuild(app);
    // A frame is never kept in the page cache, so its document is parsed anew.
    app.get('/', (_, response) => response.send('<iframe src="/away" width="700" height="500"></iframe>'));
    app.get('/form', (_, response) => response.set('cache-control', 'max-age=600').send(PAGE));
    app.get('/away', (_, response) => response.send('<p id="away"></p>'));
    const server = app.listen(0, '127.0.0.1');
    test.after(() => server.close());
    await once(server, 'listening');
    const browser = await puppeteer.launch(await OPTIONS[name]());
    test.after(() => browser.close());
    const tab = await browser.newPage();
    const inFrame = (code) => tab.evaluate(`frames[0].eval(${JSON.stringify(code)})`);
    const values = () => inFrame(`String(new URLSearchParams(new FormData(document.forms[0])))`);

    /** Lets one piece come only after the others. */
    async function loadWithLast(piece, navigate) {
      cdn.mendAll();
      cdn.pieces.length = 0;
      const release = cdn.delay(piece);
      await navigate();
      await until(() => cdn.pieces.length >= 3);
      await settle(tab);
      release();
      await until(() => inFrame(`!!document.forms[0] && !document.querySelector(':not(:defined)')`));
    }

    await tab.goto(`http://127.0.0.1:${server.address().port}/`);
    await loadWithLast('textarea', () => inFrame(`location.assign('/form')`));
    const [, frame] = tab.frames();
    await frame.click('[name=terms] >>> input');
    await frame.click('#tue >>> input');
    await frame.type('lumeo-textarea >>> textarea', 'hi');
    await frame.type('lumeo-input >>> input', 'Al');
    await inFrame('document.activeElement.blur()');
    await settle(tab);
    assert.equal(await values(), 'name=Al&days=tue&terms=on&note=hi');

    await inFrame(`location.assign('/away')`);
    await until(() => inFrame(`!!window.away && document.readyState === 'complete'`));
    await loadWithLast('checkbox-group', () => inFrame('history.back()'));
    await settle(tab);
    assert.equal(await values(), 'name=Al&days=tue&terms=on&note=hi');
  });
}
