// A controller bound to plain objects, so that it can be driven in Node.
import { AsyncChecks } from '../../src/controller/async-checks.js';
import { defaultFeatures, FormController } from '../../src/controller/form-controller.js';
import { fieldEdited, fieldLeft } from '../../src/controller/triggers.js';
import { ValidatorRules } from '../../src/controller/validator-rules.js';
import { replies } from '../../src/features/replies/install.js';

defaultFeatures.add(replies);

export class FakeControl {
  disabled = false;
  label = undefined;
  locale = 'en';
  value = '';

  /** `options.required` stands for a markup rule. */
  constructor(state, path, options = {}) {
    Object.assign(this, { state, path, options });
  }

  read = () => this.value;
  readDefault = () => '';
  write = (value = '') => (this.value = value);
  check = (value) => (this.options.required && !value ? { path: this.path, message: 'Required' } : undefined);
  update() {}

  type(value) {
    this.value = value;
    fieldEdited(this.state, this.state.fields.of(this));
  }

  leave() {
    fieldLeft(this.state, this.state.fields.of(this));
  }
}

/** A controller with what the validators feature gives to a form on a page. */
export function validatingController() {
  const controller = new FormController();
  const { state } = controller;
  state.enableValidators(new ValidatorRules(state), new AsyncChecks(state));
  return controller;
}

export function fakeForm(optionsByPath) {
  const controller = validatingController();
  const controls = Object.fromEntries(
    Object.entries(optionsByPath).map(([path, options]) => [path, new FakeControl(controller.state, path, options)]),
  );
  controller.bind(Object.values(controls));
  return { controller, controls };
}
