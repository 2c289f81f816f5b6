import { expect } from '@open-wc/testing';
import { describeControl } from '../../../src/element/control-protocol.js';
import '../../../src/entries/elements/checkbox.js';
import { focusedNode, itWithTree } from '../../support/accessibility-tree.js';
import { click, press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { cancel, record, stage } from '../stage.js';

function checkboxCases({ test, markup }) {
  const WAYS = {
    'a click': ({ control }) => click(control),
    'its label': ({ find }) => click(find('span')),
    'click()': ({ control }) => control.click(),
    'a dispatched click': ({ control }) => control.dispatchEvent(new MouseEvent('click', { cancelable: true })),
    'the space bar': ({ control }) => (control.focus(), press(' ')),
  };
  const page = `<form><label><span>Outer</span>${markup()}</label></form>`;

  for (const [way, toggle] of Object.entries(WAYS)) {
    test(`toggles once by ${way}, before click, input and change`, async () => {
      const staged = await stage(page);
      const seen = [];
      for (const type of ['click', 'input', 'change']) {
        staged.control.addEventListener(type, () => seen.push(`${type} ${staged.values()}`));
      }
      await toggle(staged);
      expect(seen).to.eql(['click on', 'input on', 'change on']);
    });

    test(`goes back when the click from ${way} is cancelled`, async () => {
      const staged = await stage(page);
      const { control, values } = staged;
      const seen = record(control, 'input', 'change');
      control.indeterminate = true;
      control.addEventListener('click', cancel);
      await toggle(staged);
      expect([control.checked, control.indeterminate, values(), seen]).to.eql([false, true, [], []]);
    });
  }

  test('follows its checked attribute until it is toggled, and again after a reset', async () => {
    const { form, control, values } = await stage(`<form>${markup('value="yes"')}</form>`);
    control.defaultChecked = true;
    expect(values()).to.eql(['yes']);
    control.checked = true;
    control.defaultChecked = false;
    control.value = 'sure';
    expect(values()).to.eql(['sure']);
    form.reset();
    expect([control.checked, control.value]).to.eql([false, 'sure']);
  });

  test('stops being indeterminate when it is toggled', async () => {
    const { control } = await stage(markup());
    control.indeterminate = true;
    await click(control);
    expect([control.indeterminate, control.checked]).to.eql([false, true]);
  });
}

describeParity({
  tag: 'lumeo-checkbox',
  native: (attributes, hasDefault) => `<input type="checkbox" ${attributes} ${hasDefault ? 'checked' : ''}>`,
  ours: (attributes, hasDefault) => `<lumeo-checkbox ${attributes} ${hasDefault ? 'checked' : ''}></lumeo-checkbox>`,
  sends: { empty: [], default: ['on'], edited: ['on'] },
  edit: (control) => click(control),
  assign: (control) => (control.checked = true),
  enter: 'submits',
  more: checkboxCases,
});

describe('lumeo-checkbox with its own label', () => {
  const page = '<lumeo-checkbox name="x"><span>I accept</span> <a href="#terms">the terms</a></lumeo-checkbox>';

  it('toggles and takes focus from its text, with one click', async () => {
    const { root, control, find } = await stage(page);
    const seen = record(root, 'click', 'input', 'change');
    await click(find('span'));
    expect([seen, control.matches(':state(checked):focus')]).to.eql([['click', 'input', 'change'], true]);
  });

  it('leaves a link in its text alone', async () => {
    const { control, find } = await stage(page);
    await click(find('a'));
    expect([control.checked, location.hash]).to.eql([false, '#terms']);
  });

  itWithTree("keeps its text in its name, after a field's label and never twice", async () => {
    const { control } = await stage(page);
    control.focus();
    const nameWith = async (label) => {
      control[describeControl]({ label, description: '', invalid: false, required: false });
      await settled();
      return (await focusedNode()).name;
    };
    expect(await nameWith('')).to.equal('I accept the terms');
    expect(await nameWith('Terms')).to.equal('Terms I accept the terms');
    expect(await nameWith('I accept the terms')).to.equal('I accept the terms');
  });
});
