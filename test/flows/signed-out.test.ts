import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import express from 'express';
import { form, LOADER, NAME } from '../loader/cdn.js';
import { runSite } from '../package/site.js';
import { until } from '../support/waiting.js';

describe('a draft whose enhanced post is redirected', () => {
  const app = express();
  app.use('/dist', express.static('dist'));
  app.post('/join', (_, response) => response.redirect(303, '/sign-in'));
  app.get('/sign-in', (_, response) => response.send('<!doctype html><form><input type="password"></form>'));
  const site = runSite(app);

  it('to a sign-in page is offered when the person comes back', async () => {
    const tab = await site.show(LOADER + form(NAME, 'enhance draft="join"'));
    const address = tab.url();
    await tab.type('input', 'Al');
    await Promise.all([tab.waitForNavigation(), tab.keyboard.press('Enter')]);
    assert.match(tab.url(), /sign-in$/);
    await tab.goto(address);
    const restore = await until(() => tab.$('lumeo-form >>> [part~=draft-restore]'));
    await restore.click();
    await until(() => tab.$eval('input', ({ value }) => value === 'Al'));
  });
});
