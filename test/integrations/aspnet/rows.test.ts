import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-array.js';
import '../../../src/entries/features/conventions.js';
import { click, fill } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { shownIn, withLumeo } from './razor-page.js';

function row(index, value = '', error = '') {
  const name = `Lines[${index}].Product`;
  return `<div>
    <input name="${name}" value="${value}" aria-label="Product" data-val="true" data-val-required="Product is needed."
      ${error && 'class="input-validation-error"'}>
    <span class="field-validation-${error ? 'error' : 'valid'}" data-valmsg-for="${name}" data-valmsg-replace="true">${error}</span>
    <button type="button" data-action="up">Up</button><button type="button" data-action="remove">Remove</button>
  </div>`;
}

it('keeps each error in its own row’s span, and names that row in Razor’s summary', async () => {
  const { $, form, control } = await withLumeo(`
    <div class="validation-summary-errors" data-valmsg-summary="true"><ul><li>Sold out.</li></ul></div>
    <lumeo-form-array name="Lines" label="Lines" convention="aspnet">
      ${row(0, 'Rope')}${row(1, 'Anvil', 'Sold out.')}
      <template>${row('__index__')}</template>
      <button type="button" data-action="add">Add</button>
    </lumeo-form-array>`);
  const press = (action, index) =>
    click(control(`Lines[${index}].Product`).parentElement.querySelector(`[data-action=${action}]`));
  const shown = async () => {
    await settled();
    const rows = [...form.querySelectorAll('input')].map((input) => input.value + input.nextElementSibling.textContent);
    return { rows, summary: shownIn(form).summary };
  };
  expect(await shown()).to.eql({ rows: ['Rope', 'AnvilSold out.'], summary: ['Lines, row 2: Product: Sold out.'] });

  await press('up', 1);
  expect(await shown()).to.eql({ rows: ['AnvilSold out.', 'Rope'], summary: ['Lines, row 1: Product: Sold out.'] });

  await click($('[data-action=add]'));
  await click($('form > button'));
  await press('up', 2);
  await press('remove', 0);
  expect(await shown()).to.eql({ rows: ['Product is needed.', 'Rope'], summary: ['Lines, row 1: Product is needed.'] });
  expect(shownIn(form).controls).to.eql(['Lines[0].Product']);

  await fill(control('Lines[0].Product'), 'Tent');
  expect(await shown()).to.eql({ rows: ['Tent', 'Rope'], summary: [] });
});
