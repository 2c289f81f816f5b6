// The changes, other than a refusal, that reach every field of a form at once.
import '../../src/messages/locales/de.js';
import { mount } from '../contestants/lumeo.js';
import { fields } from '../page/fields.js';
import { traceFrames } from '../page/frames.js';
import { edit, isOnScreen } from '../page/inspect.js';
import { errorOf, inputOf, requiredText, submit } from '../page/lumeo-form.js';
import { rest } from '../page/stopwatch.js';

export function steps(container, count) {
  let form, all;
  const messageOf = (field) => errorOf(field)?.textContent.trim() ?? '';
  const byName = (value) => Object.fromEntries(fields(count).map(({ name }) => [name, value]));

  async function change(action, shows) {
    if (all.some(shows)) throw new Error(`This was true before the change: ${shows}`);
    const figures = await traceFrames(action, {
      isSeen: () => all.filter(isOnScreen).every(shows),
      isDone: () => all.every(shows),
    });
    return Object.fromEntries(['first frame', 'longest task', 'all shown'].map((name) => [name, figures[name]]));
  }

  return {
    async mountAndRefuse() {
      form = mount(container, count);
      all = [...form.querySelectorAll('lumeo-form-field')];
      await rest();
      await change(submit, (field) => messageOf(field).includes(requiredText));
    },
    'a change of language': () =>
      change(
        () => (form.lang = 'de'),
        (field) => messageOf(field).includes('muss ausgefüllt werden'),
      ),
    async typeTooLittle() {
      for (const field of all) edit(inputOf(field), 'a');
      await rest();
    },
    'a reset': () =>
      change(
        () => form.reset(),
        (field) => !inputOf(field).value && !messageOf(field),
      ),
    'a loaded model'() {
      const model = byName('Loaded');
      return change(
        () => (form.model = model),
        (field) => inputOf(field).value === 'Loaded',
      );
    },
    "a server's errors"() {
      const errors = byName(['That is taken.']);
      return change(
        () => form.controller.setServerErrors({ errors }),
        (field) => messageOf(field).includes('That is taken.'),
      );
    },
  };
}
