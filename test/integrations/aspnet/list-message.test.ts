import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-array.js';
import '../../../src/entries/features/conventions.js';
import { click } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { shownIn, span, withLumeo } from './razor-page.js';

const LIST = `<lumeo-form-array name="Lines" label="Lines" convention="aspnet">
  <template><input name="Lines[__index__].Product" aria-label="Product"></template>
  <button type="button" data-action="add">Add</button>
</lumeo-form-array>`;
const RENDERED = '<span class="field-validation-error" data-valmsg-for="Lines" data-valmsg-replace="true">Few.</span>';

const regionOf = (form) => form.querySelector('lumeo-form-array').shadowRoot.getElementById('message');
const seenInList = (form) => (regionOf(form).checkVisibility() ? regionOf(form).textContent : '');

async function refusedWith(markup) {
  const page = await withLumeo(LIST + markup, { status: 400, json: { errors: { Lines: ['Few.'] } } });
  page.form.enhance = true;
  await click(page.$('form > button'));
  await until(() => page.heard('lumeo-submit-error').length);
  await settled();
  return page;
}

describe('an error about a list on a Razor page', () => {
  it('stays in the span that the server rendered it in, and describes the list, until a row is added', async () => {
    const { $, form } = await withLumeo(LIST + RENDERED);
    await settled();
    expect([shownIn(form).spans, seenInList(form)]).to.eql([{ Lines: 'Few.' }, '']);
    expect([regionOf(form).textContent, $('lumeo-form-array').matches(':state(invalid)')]).to.eql(['Few.', true]);
    await click($('[data-action=add]'));
    expect([shownIn(form).spans, regionOf(form).textContent]).to.eql([{}, '']);
  });

  it('shows only in the span after an enhanced submit, and in the list once the span has gone', async () => {
    const { $, form } = await refusedWith(`<p>${span('Lines')}<input name="Note" aria-label="Note"></p>`);
    expect([shownIn(form).spans, seenInList(form)]).to.eql([{ Lines: 'Few.' }, '']);
    $('p').remove();
    await until(() => seenInList(form) === 'Few.');
  });

  for (const [what, markup] of [
    ['no span', ''],
    ['a hidden span', `<p hidden>${span('Lines')}</p>`],
    ['a span that keeps its own text', '<span data-valmsg-for="Lines" data-valmsg-replace="false">*</span>'],
  ]) {
    it(`shows in the list if there is ${what}`, async () => {
      expect(seenInList((await refusedWith(markup)).form)).to.equal('Few.');
    });
  }
});
