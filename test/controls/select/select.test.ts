import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/select.js';
import { accessibilityTree, itWithTree } from '../../support/accessibility-tree.js';
import { click, press, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { expectAccessibleInBothSchemes, expectReachable, inSmallModal, isOpen, manyOptions } from '../picker-stage.js';
import { option, part, parts, shown, texts, TOWNS } from '../picker-stage.js';
import { record, stage } from '../stage.js';

const options = (tag, hasDefault) =>
  `<${tag} value="a" ${hasDefault ? 'selected' : ''}>Apple</${tag}><${tag} value="p">Pear</${tag}>`;

describeParity({
  tag: 'lumeo-select',
  native: (attributes, hasDefault) =>
    `<select ${attributes}><option value="">Choose</option>${options('option', hasDefault)}</select>`,
  ours: (attributes, hasDefault) =>
    `<lumeo-select placeholder="Choose" ${attributes}>${options('lumeo-select-item', hasDefault)}</lumeo-select>`,
  sends: { empty: [''], default: ['a'], edited: ['p'] },
  edit: (control) => (control.focus(), press('p')),
  assign: (control) => (control.value = 'p'),
  autofill: 'p',
});

const select = (attributes = '', children = TOWNS) =>
  `<lumeo-select name="x" aria-label="Town" ${attributes}>${children}</lumeo-select>`;

async function focused(attributes?, children?) {
  const staged = await stage(
    `<form>${select(attributes, children)}<input aria-label="Next"><button>Go</button></form>`,
  );
  staged.control.focus();
  return { ...staged, seen: record(staged.form, 'input', 'change') };
}

describe('lumeo-select', () => {
  it('registers no other control', () => {
    expect(['combobox', 'date-picker', 'input'].filter((name) => customElements.get(`lumeo-${name}`))).to.eql([]);
  });

  it('starts on its first enabled option, or empty with a placeholder', async () => {
    expect((await focused('', `<option disabled>No</option>${TOWNS}`)).values()).to.eql(['ber']);
    const { control } = await focused('placeholder="Choose"');
    expect([control.value, shown(control), control.selectedIndex]).to.eql(['', 'Choose', -1]);
  });

  it('takes an empty, disabled option as a placeholder that is not sent', async () => {
    const { control, values } = await focused('required', `<option value="" disabled selected>Pick</option>${TOWNS}`);
    expect([values(), shown(control), control.validationMessage]).to.eql([[], 'Pick', 'Choose an option for Town.']);
  });

  it('renders no list until it is opened, and none after a pick', async () => {
    const { control, values, seen } = await focused();
    expect(isOpen(control)).to.be.false;
    await click(control);
    await click(option(control, 'Bogotá'));
    expect([control.matches(':state(open)'), seen]).to.eql([true, []]);
    await click(option(control, 'Boston'));
    expect([isOpen(control), values(), shown(control), seen]).to.eql([false, ['bos'], 'Boston', ['input', 'change']]);
    expect(document.activeElement === control).to.be.true;
  });

  it('stays closed after a pick inside a label, and closes on a click elsewhere', async () => {
    const { control, find } = await stage(`<p>Away</p><label>Town ${select()}</label>`);
    await click(control);
    await click(option(control, 'Boston'));
    expect([isOpen(control), control.value]).to.eql([false, 'bos']);
    await click(control);
    await click(find('p'));
    expect(isOpen(control)).to.be.false;
  });

  for (const [keys, value] of [
    [['ArrowDown', 'ArrowDown', 'Enter'], 'bos'],
    [[' ', 'End', 'ArrowUp', ' '], 'sao'],
    [['Enter', 'PageDown', 'Tab'], 'lod'],
    [['End', 'Home', 'ArrowDown', 'Alt+ArrowUp'], 'bos'],
    [['ArrowDown', 'ArrowDown', 'Escape'], 'ber'],
    [['b'], 'bos'],
    [['b', 'b'], 'ber'],
    [['l', 'o'], 'lod'],
  ]) {
    it(`has ${value} after ${keys.join(', ')}, and submits nothing`, async () => {
      const { control, sent } = await focused();
      await press(...keys);
      expect([control.value, isOpen(control), sent]).to.eql([value, false, []]);
    });
  }

  it('takes a space as part of a search', async () => {
    const { control } = await focused('placeholder=""', '<option>New Delhi</option><option>New York</option>');
    await type('new y');
    expect([control.value, isOpen(control)]).to.eql(['New York', false]);
  });

  it('keeps a value until its option arrives, then shows the label and fires nothing', async () => {
    const { control, values, seen } = await focused('', '');
    control.value = 'sao';
    control.innerHTML = '<option>Other</option>';
    await settled();
    expect([values(), shown(control)]).to.eql([['sao'], 'sao']);
    control.insertAdjacentHTML('beforeend', TOWNS);
    await settled();
    expect([values(), shown(control), seen]).to.eql([['sao'], 'São Paulo', []]);
  });

  it('follows options that change while it is open, and keeps the active one', async () => {
    const { control } = await focused();
    await press('ArrowDown', 'ArrowDown');
    control.insertAdjacentHTML('afterbegin', '<option>&lt;b&gt;Accra</option><option hidden>Secret</option>');
    await settled();
    expect([texts(control, 'option').slice(0, 2), texts(control, 'active')]).to.eql([
      ['<b>Accra', 'Berlin'],
      ['Boston'],
    ]);
  });

  it('toggles several, stays open, and sends them in the order of the options', async () => {
    const { control, values, form } = await focused('multiple required');
    expect([values(), control.validity.valueMissing]).to.eql([[], true]);
    await press('End', ' ', 'Home', 'Enter');
    expect([values(), shown(control), isOpen(control)]).to.eql([['ber', 'lod'], 'Berlin, Łódź', true]);
    await click(option(control, 'Berlin'));
    expect(control.values).to.eql(['lod']);
    await press('Control+a');
    expect(values()).to.eql(['ber', 'bos', 'sao', 'lod']);
    form.reset();
    expect([values(), isOpen(control)]).to.eql([[], false]);
  });

  it('cannot be changed while read-only, and closes when it is disabled', async () => {
    const { control, values } = await focused('readonly');
    await press('s', 'ArrowDown');
    await click(control);
    expect([values(), isOpen(control)]).to.eql([['ber'], false]);
    control.readOnly = false;
    await click(control);
    control.disabled = true;
    expect(isOpen(control)).to.be.false;
  });

  it('reaches every option from the bottom of a small modal, where Escape closes only the list', async () => {
    const { control, find } = await stage(inSmallModal(select()));
    find('dialog').showModal();
    await click(control);
    parts(control, 'option').forEach(expectReachable);
    await press('Escape');
    expect([isOpen(control), find('dialog').open]).to.eql([false, true]);
    await click(control);
    await click(option(control, 'Łódź'));
    expect(control.value).to.equal('lod');
  });

  it('follows its control when the page shifts', async () => {
    const { control, root } = await focused();
    await click(control);
    root.style.paddingTop = '80px';
    await until(() => part(control, 'popup').getBoundingClientRect().top > control.getBoundingClientRect().bottom);
  });

  it('builds few of 5,000 rows, and reaches any by key or by scrolling', async () => {
    const { control } = await focused('value="2500"', manyOptions());
    await press('Enter');
    expectReachable(option(control, 'Item 2500'));
    await press('End');
    expectReachable(option(control, 'Item 4999'));
    const list = part(control, 'listbox');
    list.scrollTop = list.scrollHeight / 5;
    await until(() => option(control, 'Item 1003'));
    expect(parts(control, 'option').length).to.be.below(500);
  });

  for (const attributes of ['', 'multiple']) {
    for (const how of ['its button', 'Delete', 'Backspace']) {
      it(`is emptied by ${how} when it is clearable ${attributes}`, async () => {
        const { control, values, seen } = await focused(`clearable value="bos" placeholder="Choose" ${attributes}`);
        await (how === 'its button' ? click(part(control, 'clear')) : press(how));
        await press('Delete');
        expect([values(), shown(control), seen]).to.eql([attributes ? [] : [''], 'Choose', ['input', 'change']]);
        expect([isOpen(control), part(control, 'clear').hidden]).to.eql([false, true]);
      });
    }
  }

  for (const attributes of ['', 'clearable readonly']) {
    it(`cannot be emptied with ${attributes || 'no clearable'}`, async () => {
      const { control, values } = await focused(attributes);
      await press('Delete', 'Backspace');
      expect([values(), part(control, 'clear')]).to.eql([['ber'], null]);
    });
  }

  it('marks the highlighted option as selected, or with multiple the chosen ones', async () => {
    const { control } = await focused('value="ber"');
    const marked = () => [...control.shadowRoot.querySelectorAll('[aria-selected=true]')].map((row) => row.textContent);
    await press('ArrowDown', 'ArrowDown');
    expect([marked(), texts(control, 'selected')]).to.eql([['Boston'], ['Berlin']]);
    control.multiple = true;
    await settled();
    expect(marked()).to.eql(['Berlin']);
  });

  const GROUPED = `<optgroup label="Big">${TOWNS}</optgroup><optgroup label="Shut" disabled><option>Ys</option></optgroup>`;

  itWithTree('exposes its value, its groups and the state of each option', async () => {
    await focused('', GROUPED);
    await press('Enter');
    const tree = await accessibilityTree();
    const node = (role, name) => tree.find((each) => each.role === role && each.name === name);
    expect(node('combobox', 'Town')).to.include({ value: 'Berlin', expanded: true });
    expect([!!node('listbox', 'Town'), !!node('group', 'Big')]).to.eql([true, true]);
    expect([node('option', 'Berlin').selected, node('option', 'Ys').disabled]).to.eql([true, true]);
  });

  for (const [attributes, children] of [
    ['placeholder="Choose" invalid', TOWNS],
    ['multiple value="bos"', GROUPED],
    ['', ''],
    ['disabled', TOWNS],
    ['clearable autocomplete="address-level2"', TOWNS],
  ]) {
    it(`passes axe closed and open with ${attributes || 'no options'}`, async () => {
      const { root, control } = await focused(attributes, children);
      await expectAccessibleInBothSchemes(root);
      control.showPicker();
      await expectAccessibleInBothSchemes(root);
    });
  }
});
