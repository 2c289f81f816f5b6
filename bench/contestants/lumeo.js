import '../../src/entries/elements/input.js';
import { MIN_LENGTH } from '../page/fields.js';
import { mountFields } from '../page/lumeo-form.js';

export const mount = (container, count) =>
  mountFields(
    container,
    count,
    (name) => `<lumeo-input name="${name}" required minlength="${MIN_LENGTH}"></lumeo-input>`,
  );

export { errorCount, inputAt, requiredText, submit } from '../page/lumeo-form.js';
