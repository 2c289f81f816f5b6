import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { SIGN_UP_FORM } from '../../bench/first-visit/lumeo-markup.js';
import { examplesIn } from '../package/guide-examples.js';
import { until } from '../support/waiting.js';
import { append, defined, form, LOADER, NAME, NOTE, runCdn, settle } from './cdn.js';

const TAGS = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap(({ declarations }) =>
  declarations.flatMap(({ tagName }) => tagName ?? []),
);

describe('the loader', () => {
  const cdn = runCdn();

  it('checks a sign-up form after two requests, the page included, and sends it after a third', async () => {
    const release = cdn.delay('sending');
    const tab = await cdn.show(`<html lang="en">${LOADER}${SIGN_UP_FORM}`);
    await settle(tab);
    assert.deepEqual(cdn.requests.slice(1), ['/dist/lumeo-loader.js']);
    await tab.click('lumeo-button');
    await tab.waitForSelector('lumeo-form-summary >>> a', { visible: true });
    assert.deepEqual(cdn.pieces, []);
    for (const box of await tab.$$('lumeo-input >>> input')) await box.type('abc');
    await tab.keyboard.press('Enter');
    await cdn.expectPosts();
    release();
    await cdn.expectPosts('fullname=abc&email=abc&username=abc&town=abc');
    assert.deepEqual([cdn.pieces, tab.complaints], [['sending'], []]);
  });

  it('runs the examples of its guide', async () => {
    const [page, script] = examplesIn('loader');
    const tab = await cdn.show(page);
    await tab.evaluate(`(async () => { ${script} })()`);
    await tab.type('lumeo-input >>> input', 'al@example.com\n');
    await cdn.expectPosts('note=Hello&email=al%40example.com');
    assert.deepEqual(cdn.specialPieces(), ['checkbox', 'textarea']);
  });

  it('exports what a page needs before any piece has come', async () => {
    const library = await import('lumeo-forms/dist/lumeo-loader.js');
    assert.deepEqual(Object.keys(library), ['fieldContext', 'formContext', 'registerMessages', 'registerValidator']);
  });

  it('defines each element by itself, with one request at most', async () => {
    const tab = await cdn.show(`${LOADER}<body>`);
    for (const tag of TAGS) {
      await tab.reload();
      cdn.pieces.length = 0;
      await append(tab, 'body', `<${tag}></${tag}>`);
      await defined(tab, tag);
      assert.ok(cdn.pieces.length <= 1, `<${tag}> asked for ${cdn.pieces}`);
    }
  });

  it('fetches what the page has at the start, and nothing else', async () => {
    const tab = await cdn.show(
      LOADER + form(NOTE + NOTE.replace('"note"', '"more"') + '<lumeo-unknown></lumeo-unknown>'),
    );
    await defined(tab, 'lumeo-textarea');
    await tab.click('#send');
    await cdn.expectPosts('note=hi&more=hi');
    assert.deepEqual([cdn.specialPieces(), tab.complaints], [['textarea'], []]);
  });

  it('fetches for a node that is added deep in a new body', async () => {
    const tab = await cdn.show(`${LOADER}<body>`);
    await tab.evaluate((html) => {
      document.body.replaceWith(Object.assign(document.createElement('body'), { innerHTML: html }));
    }, form(NOTE));
    await defined(tab, 'lumeo-textarea');
  });

  it('runs what two pieces share only once', async () => {
    const tab = await cdn.show(`${LOADER}<lumeo-checkbox></lumeo-checkbox><lumeo-stack><lumeo-flex>`);
    await defined(tab, 'lumeo-stack', 'lumeo-flex');
    const haveOneBase = await tab.evaluate(() => {
      const [stack, flex] = ['lumeo-stack', 'lumeo-flex'].map((tag) => Object.getPrototypeOf(customElements.get(tag)));
      return stack === flex;
    });
    assert.equal(haveOneBase, true);
  });

  it('upgrades an element that a script made when it is added, with the properties that it was given', async () => {
    const tab = await cdn.show(LOADER + form(''));
    await tab.evaluate(() => {
      const note = Object.assign(document.createElement('lumeo-textarea'), { name: 'note', value: 'early' });
      const terms = Object.assign(document.createElement('lumeo-checkbox'), { name: 'terms', checked: true });
      const size = Object.assign(document.createElement('lumeo-select'), { name: 'size', value: 'm' });
      size.append(new Option('Small', 's'), new Option('Medium', 'm'));
      document.querySelector('lumeo-form').prepend(note, terms, size);
    });
    await defined(tab, 'lumeo-textarea', 'lumeo-checkbox', 'lumeo-select');
    await tab.click('#send');
    await cdn.expectPosts('note=early&terms=on&size=m');
  });

  it('gives a late control its value from a model that was set before it came', async () => {
    const release = cdn.delay('textarea');
    const tab = await cdn.show(LOADER + form(NAME + NOTE));
    await tab.$eval('lumeo-form', (form) => (form.model = { name: 'Al', note: 'saved' }));
    release();
    await defined(tab, 'lumeo-textarea');
    await tab.click('#send');
    await cdn.expectPosts('name=Al&note=saved');
  });

  it('fetches the controls of a list’s template before its first row, so that a new row takes focus', async () => {
    const list = `<lumeo-form-array name="rows" label="Rows"><template>${NOTE}</template>
      <lumeo-button id="add" data-action="add">Add</lumeo-button></lumeo-form-array>`;
    const tab = await cdn.show(LOADER + form(list));
    await defined(tab, 'lumeo-form-array', 'lumeo-textarea');
    await tab.click('#add');
    await until(() => tab.$('lumeo-textarea:focus'));
    await tab.click('#send');
    await cdn.expectPosts('rows%5B0%5D.note=hi');
  });

  it('lets no button of a list that has not come submit the form, by a click or by Enter', async () => {
    const release = cdn.delay('form-array');
    const list = `<lumeo-form-array name="rows"><template>${NOTE}</template>
      <button id="add" name="by" value="add" data-action="add">Add</button></lumeo-form-array>`;
    const tab = await cdn.show(LOADER + form(`<input name="name">${list}`));
    await tab.click('#add');
    assert.equal(await tab.$('lumeo-form:state(submitting)'), null);
    await tab.type('input', 'Al\n');
    await tab.waitForSelector('#send[data-lumeo-busy]');
    release();
    await cdn.expectPosts('name=Al');
  });

  it('fetches nothing for any other template', async () => {
    const tab = await cdn.show(`${LOADER}<template>${NOTE}</template>`);
    await settle(tab);
    assert.deepEqual(cdn.specialPieces(), []);
  });
});
