import { expect } from '@open-wc/testing';
import '../../src/entries/elements/combobox.js';
import '../../src/entries/elements/date-picker.js';
import '../../src/entries/elements/select.js';
import { addMessages } from '../../src/messages/catalogue.js';
import { focusedNode, itWithTree } from '../support/accessibility-tree.js';
import { mount } from '../support/form-page.js';
import { click, fill, press } from '../support/person.js';
import { settled } from '../support/waiting.js';
import { option, part, shown, TOWNS } from './picker-stage.js';

const NUMBERS = '<option value="0">None</option><option value="1">One</option><option value="2">Two</option>';
const field = (label, tag, attributes, children = '') =>
  `<lumeo-form-field label="${label}"><lumeo-${tag} ${attributes}>${children}</lumeo-${tag}></lumeo-form-field>`;
const page = (extra = '') =>
  mount(`<lumeo-form SEND lang="en-GB">
    ${field('Size', 'select', `name="size" placeholder="Choose" ${extra}`, NUMBERS)}
    ${field('Tags', 'select', 'name="tags" multiple', NUMBERS)}
    ${field('Paid', 'select', 'name="paid"', '<option value="true">Yes</option><option value="false">No</option>')}
    ${field('Town', 'combobox', `name="town" ${extra}`, TOWNS)}
    ${field('Start', 'date-picker', `name="start" ${extra}`)}
    <button>Go</button></lumeo-form>`);

describe('selects, comboboxes and date pickers in a form', () => {
  it('take a model, post it and give it back unchanged', async () => {
    const { form, $, posted } = await page();
    const model = { size: 0, tags: [2, 1], paid: false, town: 'sao', start: '2024-02-29' };
    form.model = model;
    await click($('button'));
    expect(await posted()).to.eql(['size=0&tags=2&tags=1&paid=false&town=sao&start=2024-02-29']);
    expect([form.model, form.controller.isDirty()]).to.eql([model, false]);
  });

  it('give empty values back as they came', async () => {
    const { form } = await page();
    expect(form.model).to.eql({ size: '', tags: [], paid: 'true', town: '', start: null });
    const model = { size: null, tags: [], paid: null, town: '', start: null };
    form.model = model;
    await settled();
    expect([form.model, form.controller.isDirty()]).to.eql([model, false]);
  });

  it('keep the type of a choice through an edit, and a value with no option through a reset', async () => {
    const { form, control, heard } = await page();
    form.model = { size: 9, paid: true };
    await click(control('size'));
    await click(option(control('size'), 'Two'));
    control('paid').focus();
    await press('n');
    expect(heard('lumeo-change').map(({ detail }) => detail.value)).to.eql([2, false]);
    form.reset();
    control('size').insertAdjacentHTML('beforeend', '<option value="9">Nine</option>');
    await settled();
    expect([form.model.size, shown(control('size')), heard('lumeo-change').length]).to.eql([9, 'Nine', 2]);
  });

  it('block a submit with unreadable text, which stays, and name the field', async () => {
    const { control, $, message, heard } = await page('required');
    await fill(control('town'), 'Bos');
    await fill(control('start'), '31/2/24');
    await click($('button'));
    expect([message('size'), message('town')]).to.eql([
      'Choose an option for Size.',
      'Town must be one of the options in the list.',
    ]);
    expect(message('start')).to.match(/^Start must be a real date, like 27\//);
    expect([shown(control('town')), shown(control('start')), heard('lumeo-valid-submit')]).to.eql([
      'Bos',
      '31/2/24',
      [],
    ]);
  });

  it('word an error again when the language changes or its messages arrive', async () => {
    const { form, control, message } = await page();
    await fill(control('start'), 'x');
    await press('Tab', 'Tab');
    addMessages('eo', { realDate: '{label}: unu' });
    form.lang = 'eo';
    await settled();
    expect(message('start')).to.equal('Start: unu');
    addMessages('eo', { realDate: '{label}: du' });
    await settled();
    expect(message('start')).to.equal('Start: du');
  });

  it('do not count a visit to the popup as leaving the field', async () => {
    const { form, control, message } = await page();
    const start = control('start');
    await fill(start, '3');
    await click(part(start, 'button'));
    await click(part(start, 'next'));
    await press('PageDown', 'Tab', 'Tab', 'ArrowDown', 'Escape');
    expect([message('start'), [...form.controller.touchedFields]]).to.eql(['', []]);
    await press('Tab');
    expect(message('start')).to.match(/real date/);

    await fill(control('town'), 'bo');
    await click(option(control('town'), 'Bogotá'));
    expect(message('town')).to.equal('');
  });

  for (const [name, role, label] of [
    ['size', 'combobox', 'Size'],
    ['town', 'combobox', 'Town'],
    ['start', 'textbox', 'Start'],
  ]) {
    itWithTree(`expose the name and the error of ${label}`, async () => {
      const { control, $, message } = await page('required');
      await click($('button'));
      control(name).focus();
      await settled();
      const node = await focusedNode();
      expect(node).to.include({ role, name: label, invalid: 'true' });
      expect([message(name).includes(label), node.description.includes(message(name))]).to.eql([true, true]);
    });
  }
});
