// Seeded runs of everything that can happen to a form, in any order, against the promises that must always hold.
// A driver carries the steps out: on the bare controller in Node, or on real elements in a browser.
import fc from 'fast-check';

const NAMES = ['a', 'b', 'c.d', 'c.e', 'rows[0].q', 'rows[1].q'];
const value = fc.constantFrom('', 'ok', 'fine', 'taken', 'banned', 'slow');
const pick = fc.nat(11);
const step = (kind, fields = {}, weight = 1) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...fields }),
});
const settings = fc.record({
  required: fc.boolean(),
  isChecked: fc.boolean(),
  asyncValidateOn: fc.constantFrom('blur', 'change'),
  validateOn: fc.constantFrom('blur', 'change', 'submit'),
});

export const scenarios = fc.record({
  validatorKind: fc.constantFrom('none', 'function', 'async function', 'rules'),
  start: fc.array(fc.record({ settings, value }), { minLength: 1, maxLength: 3 }),
  steps: fc.array(
    fc.oneof(
      step('type', { pick, value }, 4),
      step('setSilently', { pick, value }, 2),
      step('leave', { pick }, 2),
      step('submit', {}, 5),
      step('validate'),
      step('reset'),
      step('setModel', { value }),
      step('add', { pick, settings }),
      step('remove', { pick }),
      step('rename', { pick, to: pick }),
      step('swap', { pick, to: pick }),
      step('toggleDisabled', { pick }),
      step('answer', { pick }, 6),
      step('fail', { pick }),
      step('reply', { pick, outcome: fc.constantFrom('success', 'refusal', 'failure') }, 2),
      step('pause', {}, 5),
    ),
    { maxLength: 40, size: 'max' },
  ),
});

function check(isTrue, promise) {
  if (!isTrue) throw new Error(`Broken: ${promise}`);
}

const valueAt = (model, name) => name.match(/\w+/g).reduce((part, key) => part?.[key], model);

const fingerprint = (model) => JSON.stringify(NAMES.map((name) => valueAt(model, name)));

function modelOf(entries) {
  const model = {};
  for (const [name, text] of entries) {
    const keys = name.match(/\w+/g);
    const last = keys.pop();
    keys.reduce((part, key) => (part[key] ??= key === 'rows' ? [] : {}), model)[last] = text;
  }
  return model;
}

/** Every validator refuses "banned". One that can be async also refuses "slow", and needs an answer to pass anything. */
function makeValidator(kind, ask, createValidator) {
  const refusing = (model, ...values) =>
    Object.fromEntries(NAMES.map((name) => [name, values.includes(valueAt(model, name)) ? 'Refused' : null]));
  if (kind === 'function') return (model) => refusing(model, 'banned');
  if (kind === 'async function')
    return async (model) => (await ask(fingerprint(model)), refusing(model, 'banned', 'slow'));
  if (kind === 'none') return undefined;
  return createValidator((v) => {
    for (const name of NAMES)
      v.ruleFor(name)
        .notEqual('banned')
        .mustAsync(async (text) => (await ask(`rule ${text}`), text !== 'slow'));
  });
}

/** Plays one scenario. Gives the number of times that the form was sent. */
export async function play({ validatorKind, start, steps }, createDriver, createValidator) {
  const questions = [];
  const answered = new Set();
  const requests = [];
  const validations = [];
  const controls = [];
  const faults = [];
  let [attempts, sends, isAttemptSent] = [0, 0, false];

  const ask = (question) =>
    new Promise((resolve, reject) => questions.push({ resolve: () => resolve(answered.add(question)), reject }));
  const enabled = () => controls.filter((control) => !control.disabled);

  function checkSend(model) {
    check(!isAttemptSent, 'one attempt sends at most once');
    isAttemptSent = true;
    sends++;
    for (const { name, text, id, settings } of enabled()) {
      check(valueAt(model, name) === text, 'what is sent is what the controls hold');
      check(text || !settings.required, 'nothing is sent that breaks a markup rule');
      check(
        !settings.isChecked || (text !== 'taken' && answered.has(`${id} ${text}`)),
        'nothing is sent before its check has passed',
      );
      check(validatorKind === 'none' || text !== 'banned', 'nothing is sent that the validator refuses');
      if (validatorKind === 'rules' && text)
        check(text !== 'slow' && answered.has(`rule ${text}`), 'nothing is sent before its async rule has passed');
    }
    if (validatorKind === 'async function')
      check(answered.has(fingerprint(model)), 'nothing is sent before the validator has answered');
  }

  /** The driver's callbacks run inside the library, which would swallow what they throw. */
  const noting = (test) => (argument) => {
    try {
      test(argument);
    } catch (error) {
      faults.push(error);
    }
  };
  const driver = await createDriver({
    validator: makeValidator(validatorKind, ask, createValidator),
    onAttempt: () => (attempts++, (isAttemptSent = false)),
    onSend(model) {
      noting(checkSend)(model);
      return new Promise((resolve, reject) => requests.push({ resolve, reject }));
    },
    onRefusal: noting(() => check(Object.keys(driver.controller.errors).length, 'whatever blocks a submit is shown')),
  });
  const { controller } = driver;
  const freeName = (index) =>
    NAMES.map((_, offset) => NAMES[(index + offset) % NAMES.length]).find((name) =>
      controls.every((control) => control.name !== name),
    );
  /** For steps that are meant to change values. */
  const reread = () => controls.forEach((control) => (control.text = driver.read(control)));
  let nextId = 0;

  function add(index, settings) {
    const [name, id] = [freeName(index), nextId++];
    if (!name) return undefined;
    const asyncValidator = settings.isChecked
      ? async (text) => (await ask(`${id} ${text}`), text === 'taken' ? 'Taken' : null)
      : undefined;
    const control = { id, name, settings, disabled: false };
    controls.push(control);
    driver.add(control, { ...settings, asyncValidator });
    control.text = driver.read(control);
    return control;
  }

  const STEPS = {
    type: ({ value }, control) => control.disabled || driver.type(control, (control.text = value)),
    setSilently: ({ value }, control) => driver.setSilently(control, (control.text = value)),
    leave: (_, control) => driver.leave(control),
    remove: (_, control) => driver.remove(...controls.splice(controls.indexOf(control), 1)),
    toggleDisabled: (_, control) => driver.setDisabled(control, (control.disabled = !control.disabled)),
    rename({ to }, control) {
      control.name = freeName(to) ?? control.name;
      driver.rename([control]);
    },
    swap({ to }, control) {
      const other = controls[to % controls.length];
      [control.name, other.name] = [other.name, control.name];
      driver.rename([control, other]);
    },
  };
  const FORM_STEPS = {
    add: ({ pick, settings }) => add(pick, settings),
    submit: () => driver.submit(),
    validate: () => validations.push(controller.validate()),
    reset: () => (controller.reset(), reread()),
    setModel: ({ value }) => ((controller.model = modelOf(controls.map(({ name }) => [name, value]))), reread()),
    answer: ({ pick }) => questions.splice(pick % questions.length, 1)[0]?.resolve(),
    fail: ({ pick }) => questions.splice(pick % questions.length, 1)[0]?.reject(new Error('Down')),
    pause: () => driver.pause(),
    reply({ pick, outcome }) {
      const request = requests.shift();
      if (outcome === 'failure') request?.reject(new Error('Down'));
      else
        request?.resolve(
          outcome === 'success'
            ? Response.json({})
            : Response.json({ errors: { [NAMES[pick % NAMES.length]]: ['No'] } }, { status: 422 }),
        );
    },
  };

  try {
    for (const { settings, value } of start) STEPS.setSilently({ value }, add(0, settings));
    for (const each of steps) {
      const control = controls[each.pick % controls.length];
      if (FORM_STEPS[each.kind]) await FORM_STEPS[each.kind](each);
      else if (control) STEPS[each.kind](each, control);
      for (const control of controls) check(driver.read(control) === control.text, 'nothing typed is lost');
    }

    // The server answers in the end. Checks that are still out never do.
    let isValidating = true;
    void Promise.all(validations).then(() => (isValidating = false));
    for (let round = 0; isValidating || controller.isSubmitting || controller.isAnyFieldValidating; round++) {
      check(round < 200, 'pending and busy states always end');
      for (const request of requests.splice(0)) request.resolve();
      await driver.outlastChecks(questions.splice(0));
    }
    const { model, errors } = controller;
    for (const { name, text } of enabled())
      check(valueAt(model, name) === text, 'the model has what the controls hold');
    for (const { name, text } of enabled()) {
      check(text === 'taken' || !errors[name]?.includes('Taken'), 'a late answer never touches a newer value');
    }
    await driver.pause();
    for (const [message] of Object.values(errors)) check(driver.isVisible(message), 'no error is invisible');
    check(sends <= attempts, 'one attempt sends at most once');
    if (faults.length) throw faults[0];
    return sends;
  } finally {
    driver.dispose();
  }
}
