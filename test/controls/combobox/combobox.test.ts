import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/combobox.js';
import { click, fill, focusedElement, press, type } from '../../support/person.js';
import { deferred, settled, until } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { expectAccessibleInBothSchemes, expectReachable, inSmallModal, isOpen, manyOptions } from '../picker-stage.js';
import { option, part, parts, shown, texts, TOWNS } from '../picker-stage.js';
import { record, stage } from '../stage.js';

describeParity({
  tag: 'lumeo-combobox',
  native: (attributes, hasDefault) => `<input ${attributes} ${hasDefault ? 'value="Fig"' : ''}>`,
  ours: (attributes, hasDefault) =>
    `<lumeo-combobox free-text ${attributes} ${hasDefault ? 'value="Fig"' : ''}><option>Fig</option></lumeo-combobox>`,
  sends: { empty: [''], default: ['Fig'], edited: ['Pear'] },
  edit: (control) => (control.focus(), press('Control+a').then(() => type('Pear'))),
  assign: (control) => (control.value = 'Pear'),
  autofill: 'Pear',
  enter: 'alone',
});

const combobox = (attributes = '', children = TOWNS) =>
  `<lumeo-combobox name="x" aria-label="Town" ${attributes}>${children}</lumeo-combobox>`;

async function focused(attributes?, children?) {
  const staged = await stage(`<form>${combobox(attributes, children)}<button>Go</button></form>`);
  staged.control.focus();
  return { ...staged, changes: record(staged.form, 'change') };
}

/** A combobox whose requests for options the test answers. */
async function loading() {
  const staged = await focused('debounce-ms="0"', '');
  const calls = [];
  staged.control.loadOptions = (query, { signal }) => calls[calls.push({ ...deferred(), query, signal }) - 1].promise;
  const asked = (text) => until(() => calls.findLast(({ query }) => query === text));
  const answer = async (text, options) => ((await asked(text)).resolve(options), settled());
  return { ...staged, calls, asked, answer };
}

describe('lumeo-combobox', () => {
  it('registers no other control', () => {
    expect(['select', 'date-picker', 'input'].filter((name) => customElements.get(`lumeo-${name}`))).to.eql([]);
  });

  for (const [text, labels] of [
    ['BO', ['Bogotá', 'Boston']],
    [' paulo  sao', ['São Paulo']],
    ['lodz', ['Łódź']],
    ['(', []],
  ]) {
    it(`filters by "${text}"`, async () => {
      const { control } = await focused();
      await type(text);
      expect([texts(control, 'option'), ...texts(control, 'notice')]).to.eql([
        labels,
        labels[0] ? '' : 'No options found.',
      ]);
    });
  }

  it('picks the first match with Enter, and submits with the next', async () => {
    const { control, sent, changes } = await focused();
    await type('bo');
    await press('Enter');
    expect([shown(control), isOpen(control), sent]).to.eql(['Boston', false, []]);
    await press('Enter', 'Tab');
    expect([sent, changes]).to.eql([['x=bos'], ['change']]);
  });

  it('picks by click, and lists everything again afterwards', async () => {
    const { control, changes } = await focused();
    await type('s');
    await click(option(control, 'São Paulo'));
    await click(part(control, 'icon'));
    expect([control.value, parts(control, 'option').length, texts(control, 'active')]).to.eql([
      'sao',
      5,
      ['São Paulo'],
    ]);
    await press('ArrowDown', 'Tab');
    expect([control.value, changes]).to.eql(['lod', ['change', 'change']]);
  });

  it('takes a whole label, however it is written', async () => {
    const { control, changes } = await focused();
    await type('sao paulo ');
    await press('Tab');
    expect([control.value, shown(control), changes]).to.eql(['sao', 'São Paulo', ['change']]);
  });

  it('keeps text that is no option, and blocks the form with it', async () => {
    const { control, sent, find } = await focused('value="ber"');
    await fill(control, 'Bos');
    await press('Tab');
    await click(find('button'));
    expect([control.value, shown(control), control.validity.badInput, sent]).to.eql(['', 'Bos', true, []]);
    expect(control.validationMessage).to.equal('Town must be one of the options in the list.');
    await fill(control, '');
    expect(control.validity.valid).to.be.true;
  });

  it('does not guess between two options with one label', async () => {
    const { control } = await focused('', '<option value="fr">Paris</option><option value="tx">Paris</option>');
    await type('Paris');
    await press('Tab');
    expect([control.value, control.validity.badInput]).to.eql(['', true]);
  });

  it('sends free text as it was typed, although an option is like it', async () => {
    const { sent } = await focused('free-text');
    await type('Lodz');
    await press('Enter');
    expect(sent).to.eql(['x=Lodz']);
  });

  it('keeps the typing when its value is echoed back', async () => {
    const { control } = await focused('value="ber"');
    control.addEventListener('input', () => (control.value = `${control.value}`));
    await fill(control, 'boston');
    expect([shown(control), control.value]).to.eql(['boston', 'bos']);
  });

  it('leaves the keys of a composition to the input method', async () => {
    const { control } = await focused();
    await type('b');
    for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
      for (const key of ['ArrowDown', 'Enter', 'Escape']) {
        focusedElement().dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true, ...init }));
      }
    }
    expect([shown(control), texts(control, 'active')]).to.eql(['b', ['Berlin']]);
  });

  it('shows the label of a value once its option arrives', async () => {
    const { control, values, changes } = await focused('value="lod"', '');
    control.innerHTML = TOWNS;
    await settled();
    expect([values(), shown(control), changes]).to.eql([['lod'], 'Łódź', []]);
  });

  it('loads options as one types, and heeds only the latest answer', async () => {
    const { control, asked, answer, sent } = await loading();
    await type('n');
    const first = await asked('n');
    await type('y');
    await press('Enter');
    expect([texts(control, 'notice'), first.signal.aborted, sent]).to.eql([['Loading…'], true, []]);
    await answer('ny', [{ value: 7, label: 'New York' }, 'Nyon']);
    await answer('n', ['Nice']);
    expect([texts(control, 'option'), control.matches(':state(loading)')]).to.eql([['New York', 'Nyon'], false]);
    await press('Enter', 'ArrowDown');
    await answer('', ['Accra']);
    expect([control.value, shown(control)]).to.eql(['7', 'New York']);
  });

  it('takes a label that was typed in full before its option was loaded', async () => {
    const { control, answer, changes } = await loading();
    await type('nice');
    await press('Tab');
    await answer('nice', [{ value: 'nce', label: 'Nice' }]);
    expect([control.value, shown(control), control.validity.valid, changes.length]).to.eql(['nce', 'Nice', true, 2]);
  });

  it('says when loading fails, and recovers', async () => {
    const { control, root, asked, answer } = await loading();
    const { warn } = console;
    const warned = deferred();
    console.warn = warned.resolve;
    await type('n');
    (await asked('n')).reject(new Error('Offline'));
    await warned.promise.finally(() => (console.warn = warn));
    await settled();
    expect(texts(control, 'notice')).to.eql(['The options could not be loaded. Type to try again.']);
    await expectAccessibleInBothSchemes(root);
    await type('i');
    await answer('ni', ['Nice']);
    expect(texts(control, 'option')).to.eql(['Nice']);
  });

  it('reports no edit when loading fails after a script has set the value', async () => {
    const { control, asked } = await loading();
    const { warn } = console;
    const warned = deferred();
    console.warn = warned.resolve;
    await type('n');
    const question = await asked('n');
    control.value = 'acc';
    const seen = record(control, 'input', 'change');
    question.reject(new Error('Offline'));
    await warned.promise.finally(() => (console.warn = warn));
    await settled();
    expect([control.value, seen]).to.eql(['acc', []]);
  });

  it('leaves a click to the button below when free text finds no option', async () => {
    const { control, sent, find } = await focused('free-text');
    await type('Ys');
    expect(control.shadowRoot.querySelector('[role=status]').textContent).to.equal('No options found.');
    expect(part(control, 'popup').checkVisibility()).to.be.false;
    await click(find('button'));
    expect(sent).to.eql(['x=Ys']);
  });

  it('leaves a click to the button below while options for free text are loading', async () => {
    const { sent, find } = await focused('free-text loading');
    await type('Ys');
    await click(find('button'));
    expect(sent).to.eql(['x=Ys']);
  });

  it('leaves Escape to a dialog while free text has no list to show', async () => {
    const { control, find } = await stage(inSmallModal(combobox('free-text')));
    find('dialog').showModal();
    await fill(control, 'Ys');
    await press('Escape');
    expect(find('dialog').open).to.be.false;
  });

  for (const text of ['São Paulo', 'SAO']) {
    it(`takes "${text}" from autofill as that option`, async () => {
      const { control, values, form } = await stage(`<form>${combobox('autocomplete="address-level2"')}</form>`);
      const box = part(control, 'control');
      box.value = text;
      for (const name of ['input', 'change']) box.dispatchEvent(new Event(name, { bubbles: true }));
      expect([values(), shown(control), isOpen(control)]).to.eql([['sao'], 'São Paulo', false]);
      form.reset();
      control.formStateRestoreCallback(text, 'autocomplete');
      expect(values()).to.eql(['sao']);
    });
  }

  it('is emptied by its clear button, also of text that is no option', async () => {
    const { control, values, changes } = await focused('clearable value="ber"');
    await click(part(control, 'clear'));
    expect([values(), shown(control), isOpen(control), changes]).to.eql([[''], '', false, ['change']]);
    expect(part(control, 'clear').hidden).to.be.true;
    await type('zz');
    await click(part(control, 'clear'));
    expect([shown(control), control.validity.valid, document.activeElement === control]).to.eql(['', true, true]);
  });

  it('filters 5,000 options', async () => {
    const { control } = await focused('', manyOptions());
    await type('item');
    expect(parts(control, 'option').length).to.be.below(200);
    await type(' 4999');
    expect(texts(control, 'option')).to.eql(['Item 4999']);
  });

  it('works in a small modal, where Escape closes only the list and keeps the text', async () => {
    const { control, find } = await stage(inSmallModal(combobox()));
    find('dialog').showModal();
    await click(control);
    await type('o');
    parts(control, 'option').forEach(expectReachable);
    await press('Escape');
    expect([isOpen(control), find('dialog').open, shown(control)]).to.eql([false, true, 'o']);
  });

  for (const [attributes, text] of [
    ['placeholder="Search" invalid', 'b'],
    ['loading', 'b'],
    ['', 'z'],
  ]) {
    it(`passes axe closed and after "${text}" with ${attributes || 'no match'}`, async () => {
      const { root } = await focused(attributes);
      await expectAccessibleInBothSchemes(root);
      await type(text);
      await expectAccessibleInBothSchemes(root);
    });
  }
});
