// Every field has a rule that reads the field before it.
import '../../src/entries/elements/input.js';
import { createValidator } from '../../src/entries/validation.js';
import { fields, MIN_LENGTH } from '../page/fields.js';
import { mountFields } from '../page/lumeo-form.js';

export function mount(container, count) {
  const form = mountFields(container, count, (name) => `<lumeo-input name="${name}"></lumeo-input>`);
  form.validator = createValidator((v) => {
    fields(count).forEach(({ name }, index, all) => {
      const before = all.at(index - 1).name;
      v.ruleFor(name)
        .notEmpty()
        .minimumLength(MIN_LENGTH)
        .must((value, model) => value !== model[before]);
    });
  });
}

export { errorCount, inputAt, requiredText, submit } from '../page/lumeo-form.js';
