import { expect } from '@open-wc/testing';
import { settled } from '../support/waiting.js';
import { record, stage } from './stage.js';

/** No test can ask every browser to fill a form, so these do what browsers and password managers are seen to do. */
export function autofillCases({ test, isNative, markup, sends, autofill }) {
  test('takes what autofill writes to its box, and tells the page', async () => {
    const { form, control, values } = await stage(`<form>${markup('autocomplete="on"')}</form>`);
    const box = isNative ? control : control.shadowRoot.querySelector('[autocomplete=on]');
    const seen = record(form, 'input', 'change');
    box.value = autofill;
    box.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    box.dispatchEvent(new Event('change', { bubbles: true }));
    await settled();
    expect([values(), [...new Set(seen)]]).to.eql([sends.edited, ['input', 'change']]);
  });

  if (isNative) return;
  test('takes what autofill hands to the element itself', async () => {
    const { control, values } = await stage(`<form>${markup('autocomplete="on"')}</form>`);
    control.formStateRestoreCallback(autofill, 'autocomplete');
    expect(values()).to.eql(sends.edited);
  });
}
