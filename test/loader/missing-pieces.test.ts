import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { messagesOn } from '../sending/shop.js';
import { until } from '../support/waiting.js';
import { defined, form, LOADER, NAME, NOT_LOADED, NOTE, runCdn, settle, shows, STOPPED_CLOCK } from './cdn.js';

const busy = (tab) => until(() => tab.$('lumeo-form:state(submitting)'));
const idle = (tab) => until(() => tab.$('lumeo-form:not(:state(submitting))'));

describe('a form under the loader', () => {
  const cdn = runCdn();

  it('waits with a submit for an element that is on its way, and keeps what is typed meanwhile', async () => {
    const release = cdn.delay('textarea');
    const tab = await cdn.show(LOADER + form(NAME + NOTE));
    await tab.type('input', 'Al\n');
    await busy(tab);
    await tab.keyboard.type('ma\n');
    await cdn.expectPosts();
    release();
    await cdn.expectPosts('name=Alma&note=hi');
    assert.deepEqual([cdn.specialPieces(), tab.complaints], [['textarea'], []]);
  });

  it('waits for it under a button that skips the checks, too', async () => {
    const release = cdn.delay('textarea');
    const tab = await cdn.show(LOADER + form(`${NAME}${NOTE}<button id="draft" formnovalidate>Save</button>`));
    await tab.click('#draft');
    await busy(tab);
    release();
    await cdn.expectPosts('name=&note=hi');
  });

  it('has the late element checked, also by validate()', async () => {
    const release = cdn.delay('textarea');
    const tab = await cdn.show(LOADER + form(NOTE.replace('value="hi"', 'required')));
    await tab.evaluate(`void (window.verdict = document.querySelector('lumeo-form').validate())`);
    await tab.click('#send');
    await busy(tab);
    release();
    assert.equal(await tab.evaluate('verdict'), false);
    await idle(tab);
    await shows(tab, 'Note must be filled in.');
    await cdn.expectPosts();
  });

  const FAILURES = {
    'an error': undefined,
    'a broken connection': (response) => response.socket.destroy(),
    'a page': (response) => response.send('<h1>Not found</h1>'),
    'an empty script': (response) => response.type('js').send(''),
  };
  for (const [what, answer] of Object.entries(FAILURES)) {
    it(`says at once that an element got ${what}, sends nothing, and tries again at the next submit`, async () => {
      const mend = cdn.break('textarea', answer);
      const tab = await cdn.show(LOADER + form(NAME + NOTE));
      await shows(tab, NOT_LOADED);
      assert.ok(tab.complaints.some((text) => text.startsWith('Lumeo could not load "lumeo-textarea".')));
      await tab.type('input', 'Al\n');
      await until(() => tab.$('lumeo-form >>> [part=messages]:focus'));
      await cdn.expectPosts();
      assert.deepEqual(await messagesOn(tab), [NOT_LOADED]);

      mend();
      await tab.click('#send');
      await cdn.expectPosts('name=Al&note=hi');
      assert.deepEqual(await messagesOn(tab), []);
    });
  }

  it('gives up on a piece after 30 seconds, and asks anew at the next submit', async () => {
    cdn.delay('textarea');
    const tab = await cdn.show(STOPPED_CLOCK + LOADER + form(NOTE));
    await tab.click('#send');
    await busy(tab);
    // Any piece that came after the failure would have the form ask again by itself.
    const hasSending = "runTimers(29_999), globalThis[Symbol.for('lumeo.features')].factories.has('sending')";
    await until(() => tab.evaluate(hasSending));
    await settle(tab);
    await busy(tab);
    await tab.evaluate('runTimers(30_000)');
    await idle(tab);
    await shows(tab, NOT_LOADED);
    cdn.mendAll();
    await tab.click('#send');
    await cdn.expectPosts('note=hi');
  });

  it('is not held by a piece that only another form lacks', async () => {
    cdn.delay('checkbox');
    const tab = await cdn.show(LOADER + form(NOTE) + form('<lumeo-checkbox name="terms"></lumeo-checkbox>'));
    await tab.click('#send');
    await cdn.expectPosts('note=hi');
    assert.deepEqual(await messagesOn(tab), []);
  });

  it('takes its message back when the missing element leaves', async () => {
    cdn.break('textarea');
    const tab = await cdn.show(LOADER + form(NAME + NOTE));
    await shows(tab, NOT_LOADED);
    await tab.$eval('lumeo-textarea', (control) => control.remove());
    await until(async () => !(await messagesOn(tab)).length);
    await tab.type('input', 'Al\n');
    await cdn.expectPosts('name=Al');
  });

  it('loads a piece whose shared code first came with one that failed', async () => {
    cdn.break('combobox');
    const tab = await cdn.show(`${LOADER}<lumeo-combobox></lumeo-combobox><lumeo-select></lumeo-select>`);
    await defined(tab, 'lumeo-select');
  });

  for (const [tag, method] of [
    ['lumeo-form', 'a <lumeo-form>'],
    ['form', 'a plain form'],
  ]) {
    it(`lets the Cancel button of ${method} close its dialog while a piece is missing`, async () => {
      cdn.delay('textarea');
      cdn.delay('sending');
      const tab = await cdn.show(
        `${LOADER}<dialog open><${tag} method="dialog">${NOTE}<button formnovalidate>Cancel</button></${tag}></dialog>`,
      );
      await tab.click('button');
      await until(() => tab.$('dialog:not([open])'));
    });
  }
});
