import { expect, fixture } from '@open-wc/testing';
import '../../../src/entries/index.js';
import { focusedElement, press, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

/** React writes back during the event, Vue and Svelte in a microtask. */
const MOMENTS = { 'at once': (write) => write(), 'in a microtask': (write) => queueMicrotask(write) };

describe('a host that echoes each edit into `value`', () => {
  for (const tag of ['input', 'textarea', 'password-input', 'number-input']) {
    for (const [moment, schedule] of Object.entries(MOMENTS)) {
      it(`${moment} leaves the caret of a ${tag} after what was typed in mid-text`, async () => {
        const control = await fixture(`<lumeo-${tag} aria-label="Code" value="19"></lumeo-${tag}>`);
        control.addEventListener('input', () => {
          const { value } = control;
          schedule(() => (control.value = value));
        });
        control.focus();
        await settled();
        await press('End', 'ArrowLeft');
        await type('234');
        const { selectionStart, selectionEnd } = focusedElement();
        expect([control.value, selectionStart, selectionEnd]).to.eql(['12349', 4, 4]);
      });
    }
  }
});
