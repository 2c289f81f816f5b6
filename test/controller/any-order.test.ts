// FUZZ_RUNS=100000 gives a longer run, and FUZZ_SEED another one.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate as flush } from 'node:timers/promises';
import fc from 'fast-check';
import { SubmitDecision } from '../../src/controller/submit-decision.js';
import { startValidation } from '../../src/controller/validation-run.js';
import { createValidator } from '../../src/entries/validation.js';
import { play, scenarios } from '../support/form-scenario.js';
import { FakeControl, validatingController } from './fake-form.js';

/** Does for the controller what the elements do. */
function controllerDriver(timers, { validator, onAttempt, onSend, onRefusal }) {
  const controller = validatingController();
  const { state } = controller;
  const fakes = new Map();
  const rebind = () => controller.bind([...fakes.values()]);
  const pass = async (ms) => {
    await flush();
    timers.tick(ms);
    await flush();
  };
  async function act(attempt, result) {
    if (result === 'refused') return onRefusal();
    attempt.goOut();
    await controller.setServerErrors(onSend(controller.model).catch(() => 'Failed'));
    attempt.end();
  }
  state.validatorRules.setValidator(validator);
  return {
    controller,
    add: (control, options) => (fakes.set(control, new FakeControl(state, control.name, options)), rebind()),
    remove: (control) => (fakes.delete(control), rebind()),
    rename: (controls) => (controls.forEach((control) => (fakes.get(control).path = control.name)), rebind()),
    read: (control) => fakes.get(control).value,
    type: (control, text) => fakes.get(control).type(text),
    leave: (control) => fakes.get(control).leave(),
    setSilently: (control, text) => (fakes.get(control).value = text),
    setDisabled: (control, isDisabled) => (fakes.get(control).disabled = isDisabled),
    submit() {
      if (controller.isSubmitting) return;
      onAttempt();
      const attempt = state.startAttempt();
      const decision = new SubmitDecision(state, () => startValidation(state, {}));
      const result = decision.decideNow();
      if (result) void act(attempt, result);
      else void decision.decideLater(attempt, (later) => act(attempt, later));
    },
    pause: () => pass(300),
    outlastChecks: () => pass(10_000),
    isVisible: (message) => state.fields.all.some((field) => field.errors.includes(message)),
    dispose: () => controller.reset(),
  };
}

it('keeps its promises under any order of events', async ({ mock }) => {
  mock.timers.enable({ apis: ['setTimeout'] });
  const { error } = console;
  console.error = () => {};
  const numRuns = Number(process.env.FUZZ_RUNS ?? 1500);
  let sends = 0;
  try {
    await fc.assert(
      fc.asyncProperty(scenarios, async (scenario) => {
        sends += await play(scenario, (hooks) => controllerDriver(mock.timers, hooks), createValidator);
      }),
      { numRuns, seed: Number(process.env.FUZZ_SEED ?? 1) },
    );
  } finally {
    console.error = error;
  }
  assert.ok(sends > numRuns / 10, `Only ${sends} sends were checked, which proves little.`);
});
