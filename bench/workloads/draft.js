// What a draft costs while a person types, in a form whose every field they have changed.
import '../../src/entries/elements/input.js';
import '../../src/entries/features/drafts.js';
import { edit, expect } from '../page/inspect.js';
import { inputAt, mountFields } from '../page/lumeo-form.js';
import { mean } from '../page/averages.js';
import { rest, time } from '../page/stopwatch.js';

export function steps(container, count) {
  const form = () => container.firstElementChild;
  const stored = () => Object.values(sessionStorage).join();

  async function keystroke() {
    const input = inputAt(count >> 1);
    input.focus();
    await rest();
    const times = [];
    for (let length = 1; length <= 60; length++) {
      const type = () => edit(input, 'a'.repeat(length));
      times.push(await time(type, () => input.value.length === length));
    }
    return mean(times);
  }

  return {
    async mount() {
      mountFields(container, count, (name) => `<lumeo-input name="${name}"></lumeo-input>`);
      await rest();
      await keystroke();
    },
    'keystroke, with no draft': keystroke,
    async fillIn() {
      form().setAttribute('draft', 'long');
      await rest();
      for (const control of container.querySelectorAll('lumeo-input')) {
        edit(control.shadowRoot.querySelector('input'), `The answer to ${control.name}`);
      }
    },
    'keystroke, with a draft': keystroke,
    async 'a save, in the pause after typing'() {
      edit(inputAt(0), 'Saved last');
      const start = performance.now();
      dispatchEvent(new Event('visibilitychange'));
      const elapsed = performance.now() - start;
      expect(
        'The last edit and all before it are stored',
        /Saved last/.test(stored()) && /to f1"/.test(stored()),
        true,
      );
      return elapsed;
    },
  };
}
