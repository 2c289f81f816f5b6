import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { createValidator } from '../../src/entries/validation.js';
import { captureConsole, visibleText } from '../support/form-page.js';
import { play, scenarios } from '../support/form-scenario.js';
import { nextTask } from '../support/waiting.js';

const RUNS = 120;

/** Events are dispatched here, not typed: the order of the steps is the point, and a run has thousands. */
function elementDriver({ validator, onAttempt, onSend, onRefusal }) {
  const form = Object.assign(document.createElement('lumeo-form'), { validator });
  const inputs = new Map();
  const fire = (control, type) => inputs.get(control).dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  form.addEventListener('lumeo-submit', onAttempt);
  form.addEventListener('lumeo-invalid-submit', onRefusal);
  form.addEventListener('lumeo-valid-submit', ({ detail }) => detail.respondWith(onSend(detail.model)));
  document.body.append(form);
  return {
    controller: form.controller,
    add(control, { required, validateOn, asyncValidateOn, asyncValidator }) {
      const field = document.createElement('lumeo-form-field');
      const input = Object.assign(document.createElement(control.id % 2 ? 'input' : 'lumeo-input'), {
        name: control.name,
      });
      Object.assign(field, {
        label: `Field ${control.id}`,
        required,
        validateOn,
        asyncValidateOn,
        asyncValidator,
        asyncValidationDebounceMs: 0,
      });
      inputs.set(control, field.appendChild(input));
      form.prepend(field);
      form.controller.getValue(control.name);
    },
    remove: (control) => inputs.get(control).parentElement.remove(),
    rename: (controls) => controls.forEach((control) => (inputs.get(control).name = control.name)),
    read: (control) => inputs.get(control).value,
    type: (control, text) => ((inputs.get(control).value = text), fire(control, 'input')),
    leave: (control) => (inputs.get(control).blur(), fire(control, 'focusout')),
    setSilently: (control, text) => (inputs.get(control).value = text),
    setDisabled: (control, isDisabled) => (inputs.get(control).disabled = isDisabled),
    submit: () => form.requestSubmit(),
    pause: nextTask,
    // Real time-outs would make this a timed test.
    outlastChecks: (questions) => (questions.forEach(({ reject }) => reject(new Error('Down'))), nextTask()),
    isVisible: (message) => visibleText(form).includes(message),
    dispose: () => form.remove(),
  };
}

describe('a real form', () => {
  captureConsole('error');

  it('keeps its promises under any order of events', async function () {
    this.timeout(180_000);
    let sends = 0;
    await fc.assert(
      fc.asyncProperty(
        scenarios,
        async (scenario) => void (sends += await play(scenario, elementDriver, createValidator)),
      ),
      { numRuns: RUNS, seed: 2, includeErrorInReport: true },
    );
    expect(sends).to.be.above(RUNS / 10);
  });
});
