import { expect, fixture } from '@open-wc/testing';
import '../../../src/entries/index.js';
import { fill, focusedElement } from '../../support/person.js';

// With zone.js, Angular renders after every listener, even one that hears `input` before the control does.
describe('a render before a control has heard of a key', () => {
  for (const tag of ['input', 'textarea', 'password-input', 'number-input', 'combobox', 'date-picker']) {
    it(`loses no text in <lumeo-${tag}>`, async () => {
      const page = await fixture(`<div><lumeo-${tag} aria-label="Text"></lumeo-${tag}></div>`);
      const control = page.firstElementChild;
      page.addEventListener('input', () => control.toggleAttribute('required'), true);
      await fill(control, '123');
      expect(focusedElement().value).to.equal('123');
    });
  }
});
