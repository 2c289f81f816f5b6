import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import express from 'express';
import { until } from '../support/waiting.js';
import { defined, form, LOADER, NOTE, runCdn, settle } from './cdn.js';

const TURBO = `<!doctype html><html lang="en"><head><meta name="turbo-prefetch" content="false">
  <script src="/turbo/turbo.es2017-umd.js"></script>${LOADER}</head><body>`;
const HTMX = `<script src="/htmx/htmx.js"></script>${LOADER}`;
const BUTTON = '<lumeo-button type="submit" name="plan" value="weekly">Join</lumeo-button>';
const byHtmx = (content) => `<form hx-post="/join" hx-swap="none">${content}${BUTTON}</form>`;

describe('the loader on a page that is swapped in', () => {
  const cdn = runCdn();
  const serve = (path, html) => cdn.app.get(path, (_, response) => response.send(html));
  cdn.app.use('/turbo', express.static('node_modules/@hotwired/turbo/dist'));
  cdn.app.use('/htmx', express.static('node_modules/htmx.org/dist'));
  serve('/start', `${TURBO}<a id="start" href="/form">To the form</a>`);
  serve('/form', `${TURBO}${form(NOTE)}<a id="leave" href="/start">Leave</a>`);
  serve('/fragment', `<lumeo-form>${byHtmx(NOTE)}</lumeo-form>`);

  it('fetches what Turbo brings, and keeps what was typed through its Back button', async () => {
    const tab = await cdn.visit('/start');
    await tab.click('#start');
    await defined(tab, 'lumeo-textarea');
    await tab.click('lumeo-textarea');
    await tab.keyboard.type(' there');
    await until(() => tab.evaluate(() => globalThis[Symbol.for('lumeo.features')].factories.has('turbo')));
    await tab.click('#leave');
    await until(() => tab.$('#start'));
    await tab.evaluate('history.back()');
    await until(() => tab.$('#send'));
    await settle(tab);
    await tab.click('#send');
    await cdn.expectPosts('note=hi+there');
    assert.deepEqual(cdn.specialPieces(), ['textarea', 'turbo']);
    assert.equal(cdn.requests.filter((url) => url.endsWith('loader.js')).length, 1);
  });

  it('holds htmx’s request until what it swapped in is whole', async () => {
    const releases = [cdn.delay('textarea'), cdn.delay('htmx')];
    const tab = await cdn.show(`${HTMX}<button id="open" hx-get="/fragment" hx-swap="outerHTML">Open</button>`);
    await tab.click('#open');
    await until(() => tab.$('lumeo-form:not(.htmx-added) lumeo-button'));
    await tab.click('lumeo-button');
    for (const release of releases) {
      await cdn.expectPosts();
      release();
    }
    await cdn.expectPosts('note=hi&plan=weekly');
  });

  it('has htmx send a <lumeo-button> of a form that has nothing else of Lumeo', async () => {
    const release = cdn.delay('htmx');
    const tab = await cdn.show(HTMX + byHtmx('<input name="name" value="Al">'));
    await tab.click('lumeo-button');
    await cdn.expectPosts();
    release();
    await cdn.expectPosts('name=Al&plan=weekly');
  });

  it('holds a request that includes a control until htmx can read it', async () => {
    const releases = [cdn.delay('tag-input'), cdn.delay('htmx')];
    await cdn.show(`${HTMX}<p id="filters"><lumeo-tag-input name="tags" value="a,b"></lumeo-tag-input></p>
      <div hx-post="/join" hx-trigger="load" hx-include="#filters" hx-swap="none"></div>`);
    for (const release of releases) {
      await cdn.expectPosts();
      release();
    }
    await cdn.expectPosts('tags=a&tags=b');
  });

  it('sends a control’s own request on change, and none for a click that came before the piece', async () => {
    const release = cdn.delay('htmx');
    const tab = await cdn.show(`${HTMX}<lumeo-input name="q" hx-post="/join" hx-swap="none"></lumeo-input><input>`);
    await tab.click('lumeo-input');
    release();
    await until(() => tab.evaluate(() => globalThis[Symbol.for('lumeo.features')].factories.has('htmx')));
    await tab.keyboard.type('hi');
    await tab.keyboard.press('Tab');
    await cdn.expectPosts('q=hi');
  });
});
