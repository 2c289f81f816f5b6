// A schema does not say what it reads, so each keystroke runs all of it.
import * as z from 'zod';
import '../../src/entries/elements/input.js';
import { fields, MIN_LENGTH, REQUIRED } from '../page/fields.js';
import { mountFields } from '../page/lumeo-form.js';

export function mount(container, count) {
  const form = mountFields(container, count, (name) => `<lumeo-input name="${name}"></lumeo-input>`);
  form.validator = z.object(
    Object.fromEntries(fields(count).map(({ name }) => [name, z.string().min(MIN_LENGTH, REQUIRED)])),
  );
}

export { errorCount, inputAt, submit } from '../page/lumeo-form.js';
