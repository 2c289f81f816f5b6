import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import '../../../src/entries/index.js';
import { isChromium } from '../../support/accessibility-tree.js';
import { mount } from '../../support/form-page.js';
import { focusedElement, press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

// Only Chromium lets a test drive an input method. The controls' own suites dispatch its events in every engine.
(isChromium ? describe : describe.skip)('text from a real input method, in a form that echoes its model', () => {
  for (const [markup, steps, committed, sent] of [
    ['<input name="x">', ['に', 'にほ'], '日本', '日本'],
    ['<lumeo-input name="x"></lumeo-input>', ['に', 'にほ'], '日本', '日本'],
    ['<lumeo-combobox name="x"><option value="jp">日本</option></lumeo-combobox>', ['に', '日本'], '日本', 'jp'],
    ['<lumeo-number-input name="x"></lumeo-number-input>', ['１', '１２'], '１２', '12'],
    ['<lumeo-date-picker name="x"></lumeo-date-picker>', ['2', '2024-03-10'], '2024-03-10', '2024-03-10'],
  ]) {
    it(`is left alone in ${markup} until Enter commits it, and the next Enter submits once`, async () => {
      const { form, control, heard, posted } = await mount(`<lumeo-form SEND validate-on="change">
        <lumeo-form-field label="X" required>${markup}</lumeo-form-field><button>Go</button></lumeo-form>`);
      form.addEventListener('lumeo-change', ({ detail }) => (form.model = { ...detail.model }));
      control('x').focus();
      for (const text of steps) {
        await executeServerCommand('compose', text);
        await settled();
        expect(focusedElement().value).to.equal(text);
      }
      await executeServerCommand('commit-with-enter', committed);
      await settled();
      expect([focusedElement().value, heard('lumeo-submit').length]).to.eql([committed, 0]);
      await press('Enter');
      // In a combobox with its list open, Enter takes the match first.
      if (control('x').localName === 'lumeo-combobox') await press('Enter');
      expect(await posted()).to.eql([`x=${encodeURIComponent(sent)}`]);
    });
  }
});
