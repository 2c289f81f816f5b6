import { expect } from '@open-wc/testing';
import { describeControl } from '../../src/element/control-protocol.js';
import { focusedNode, itWithTree } from '../support/accessibility-tree.js';
import { settled } from '../support/waiting.js';
import { stage } from './stage.js';

const DESCRIPTION = { label: 'Town', description: 'Fill it in.', invalid: true, required: true };

/** What every Lumeo control owes to fields and frameworks. Native controls have no part in it. */
export function describeControlContract({ test, tag, markup, sends, assign }) {
  test('takes the properties that were set before its upgrade, and later ones over them', async () => {
    const { form, values } = await stage('<form></form>');
    const template = Object.assign(document.createElement('template'), { innerHTML: markup() });
    const control = template.content.querySelector(tag);
    assign(control);
    Object.assign(control, { required: true, name: 'early' });
    form.append(template.content);
    control.name = 'x';
    await settled();
    expect([values(), control.hasAttribute('required')]).to.eql([sends.edited, true]);
  });

  test('takes each of its attributes as a property, as React assigns them, and their removal', async () => {
    const { form, control } = await stage(`<form id="f"></form>${markup()}`);
    control.form = 'f';
    expect(control.form === form).to.be.true;
    for (const name of [...control.constructor.observedAttributes, 'value', 'form']) {
      if (name in control && !(name in HTMLElement.prototype)) control[name] = undefined;
    }
    await control.updateComplete;
    expect([control.form === null, control.hasAttribute('name')]).to.eql([true, false]);
  });

  test('shows invalid without blocking the form', async () => {
    const { form, control } = await stage(`<form>${markup('invalid')}</form>`);
    expect([control.matches(':state(invalid)'), form.checkValidity()]).to.eql([true, true]);
  });

  test('renders nothing anew when its validationMessage is read, as a framework may do on every pass', async () => {
    const { control } = await stage(markup('required'));
    expect([!!control.validationMessage, control.isUpdatePending]).to.eql([true, false]);
  });

  test("shows a field's verdict without touching the author's invalid", async () => {
    const { control } = await stage(markup());
    control[describeControl](DESCRIPTION);
    await control.updateComplete;
    expect([control.matches(':state(invalid)'), control.invalid]).to.eql([true, false]);
    control[describeControl]();
    await control.updateComplete;
    expect(control.matches(':state(invalid)')).to.be.false;
  });

  test(
    "is named and described by its field, beside the author's description",
    async () => {
      const { control } = await stage(`${markup('aria-describedby="d"')}<p id="d">Hint</p>`);
      control[describeControl](DESCRIPTION);
      control.focus();
      await settled();
      expect(await focusedNode()).to.include({ name: 'Town', description: 'Fill it in. Hint', invalid: 'true' });
      control[describeControl]();
      await settled();
      expect(await focusedNode()).to.include({ description: 'Hint', invalid: 'false' });
    },
    itWithTree,
  );

  test('passes axe with a label, also while invalid', async () => {
    const { root } = await stage(`<label for="c">Town</label>${markup('id="c" required invalid', true)}`);
    await expect(root).to.be.accessible();
  });
}
