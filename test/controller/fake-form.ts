// A controller bound to plain objects, so that it can be driven in Node.
import { FormController } from '../../src/controller/form-controller.js';
import { fieldEdited, fieldLeft } from '../../src/controller/triggers.js';

export class FakeControl {
  disabled = false;
  label = undefined;
  locale = 'en';
  value = '';

  /** `options.required` stands for a markup rule. */
  constructor(path, options = {}) {
    Object.assign(this, { path, options });
  }

  read = () => this.value;
  readDefault = () => '';
  write = (value = '') => (this.value = value);
  check = (value) => (this.options.required && !value ? { path: this.path, message: 'Required' } : undefined);
  update() {}

  type(value) {
    this.value = value;
    fieldEdited(this.field);
  }

  leave() {
    fieldLeft(this.field);
  }
}

export function fakeForm(optionsByPath) {
  const controller = new FormController();
  const controls = Object.fromEntries(
    Object.entries(optionsByPath).map(([path, options]) => [path, new FakeControl(path, options)]),
  );
  controller.state.bind(Object.values(controls));
  return { controller, controls };
}
