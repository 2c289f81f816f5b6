import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { until } from '../support/waiting.js';
import { defined, form, LOADER, NAME, NOTE, runCdn, shows } from './cdn.js';

const shadow = (content, light = '') =>
  `<div id="host"><template shadowrootmode="open">${content}</template>${light}</div>`;

describe('the loader among shadow roots', () => {
  const cdn = runCdn();

  it('fetches an element in one under a form, and what sends it', async () => {
    const release = cdn.delay('textarea');
    const tab = await cdn.show(LOADER + form(shadow(shadow(NOTE))));
    await tab.click('#send');
    release();
    await cdn.expectPosts('note=hi');
    assert.deepEqual(cdn.specialPieces(), ['textarea', 'shadow-controls']);
  });

  it('fetches for one that is filled later', async () => {
    const tab = await cdn.show(LOADER + form(shadow('')));
    await tab.$eval('#host', ({ shadowRoot }, html) => (shadowRoot.innerHTML = html), NOTE);
    await defined(tab, 'lumeo-textarea');
  });

  it('fetches for one that a component attaches when it is defined', async () => {
    const tab = await cdn.show(LOADER + form('<my-part></my-part>'));
    await tab.evaluate(`customElements.define('my-part', class extends HTMLElement {
      connectedCallback() { this.attachShadow({ mode: 'open' }).innerHTML = '${NOTE}'; }
    })`);
    await defined(tab, 'lumeo-textarea');
  });

  it('fetches elements and a language for a form that stands in one', async () => {
    const tab = await cdn.show(`<html lang="de">${LOADER}${shadow(form(NAME + NOTE))}`);
    await defined(tab, 'lumeo-textarea');
    await tab.click('#host >>> #send');
    await tab.waitForSelector('#host >>> ::-p-text(„Name“ muss ausgefüllt werden.)');
    await tab.evaluate(`document.documentElement.lang = 'fr'`);
    await until(() => cdn.pieces.includes('fr'));
  });

  it('holds a form for an element that is slotted into it', async () => {
    const release = cdn.delay('textarea');
    const tab = await cdn.show(LOADER + shadow(form('<slot></slot>'), NOTE.replace('value="hi"', 'required')));
    await tab.click('#host >>> #send');
    await cdn.expectPosts();
    release();
    await shows(tab, 'Note must be filled in.');
    await cdn.expectPosts();
  });
});
