import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { until } from '../support/waiting.js';
import { form, LOADER, NAME, NOT_LOADED, runCdn, settle, shows } from './cdn.js';

const HIDDEN = '<lumeo-form-field label="Company" show-if="invoice" required><input name="company"></lumeo-form-field>';
const CONDITIONAL = `${NAME}<input type="checkbox" name="invoice">${HIDDEN}`;
const DRAFT = 'draft="note"';

const hidesCompany = (tab) => tab.waitForSelector('[label=Company][hidden]');

async function savesDraft(tab) {
  await tab.type('[name=name]', 'Al');
  await until(() => tab.evaluate(() => sessionStorage.getItem('lumeo-draft:note')?.includes('"Al"')));
}

describe('flows with the loader', () => {
  const cdn = runCdn();

  const PIECES = {
    'none of them': [form(NAME), []],
    'a condition': [form(CONDITIONAL), ['logic']],
    'a section': [form(`<lumeo-form-section>${NAME}</lumeo-form-section>`), ['logic']],
    'an output': [form(`${NAME}<lumeo-output compute="name"></lumeo-output>`), ['logic']],
    steps: [form(`<lumeo-form-steps><lumeo-form-step>${NAME}</lumeo-form-step></lumeo-form-steps>`), ['form-steps']],
    'a review': [form(`${NAME}<lumeo-form-review></lumeo-form-review>`), ['form-review']],
    'a draft': [form(NAME, DRAFT), ['drafts']],
  };
  for (const [what, [html, pieces]] of Object.entries(PIECES)) {
    it(`a page with ${what} fetches ${pieces[0] ?? 'no piece'} for it`, async () => {
      const tab = await cdn.show(LOADER + html);
      await until(() => cdn.specialPieces().length >= pieces.length);
      await until(async () => !(await tab.$(':not(:defined)')));
      await tab.type('input', 'Al\n');
      await cdn.expectPosts('name=Al');
      assert.deepEqual([cdn.specialPieces(), tab.complaints], [pieces, []]);
    });
  }

  it('a submit waits for slow conditions, and a required field that they hide does not stop it', async () => {
    const release = cdn.delay('logic');
    const tab = await cdn.show(LOADER + form(CONDITIONAL));
    await tab.type('input', 'Al\n');
    await cdn.expectPosts();
    release();
    await cdn.expectPosts('name=Al');
  });

  it('a submit waits for a slow total, and sends it', async () => {
    const release = cdn.delay('logic');
    const tab = await cdn.show(LOADER + form(`${NAME}<lumeo-output name="size" compute="name.length"></lumeo-output>`));
    await tab.type('input', 'Al\n');
    await cdn.expectPosts();
    release();
    await cdn.expectPosts('name=Al&size=2');
  });

  it('a submit before the steps have come checks them all, and opens the one with an error', async () => {
    const release = cdn.delay('form-steps');
    const steps = `<lumeo-form-steps><lumeo-form-step><input name="note"></lumeo-form-step>
      <lumeo-form-step id="second">${NAME}</lumeo-form-step></lumeo-form-steps>`;
    const tab = await cdn.show(LOADER + form(steps));
    await tab.type('input', 'hi\n');
    release();
    await until(() => tab.$('#second:state(current)'));
    await shows(tab, 'Name must be filled in.');
    await cdn.expectPosts();
  });

  it('nothing is sent while conditions cannot be loaded', async () => {
    const mend = cdn.break('logic');
    const tab = await cdn.show(LOADER + form(CONDITIONAL));
    await tab.type('input', 'Al\n');
    await shows(tab, NOT_LOADED);
    await cdn.expectPosts();
    mend();
    await tab.click('#send');
    await cdn.expectPosts('name=Al');
  });

  it('notices a `show-if` that is set later', async () => {
    const tab = await cdn.show(LOADER + form(CONDITIONAL.replace('show-if="invoice"', '')));
    await settle(tab);
    await tab.$eval('[label=Company]', (field) => field.setAttribute('show-if', 'invoice'));
    await hidesCompany(tab);
  });

  it('notices a `draft` that is set later', async () => {
    const tab = await cdn.show(LOADER + form(NAME));
    await settle(tab);
    await tab.$eval('lumeo-form', (form) => form.setAttribute('draft', 'note'));
    await until(() => cdn.pieces.includes('drafts'));
    await savesDraft(tab);
  });

  it('a draft keeps what was typed while its piece was on its way', async () => {
    const release = cdn.delay('drafts');
    const tab = await cdn.show(LOADER + form(`${NAME}<input name="town">`, DRAFT));
    await tab.type('[name=town]', 'Oslo');
    release();
    await savesDraft(tab);
    assert.match(await tab.evaluate(() => sessionStorage.getItem('lumeo-draft:note')), /Oslo/);
  });
});
