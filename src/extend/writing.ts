// Giving fields their values.
import type { FormController } from '../controller/form-controller.js';
import type { ValueOrigin } from '../controller/public-feature.js';
import { writeValue as writeToState } from '../controller/write-value.js';
import { toPath } from '../model/path.js';

/**
 * Sets a field, an object or list of fields, or a key without a control. The initial values stay as they are.
 * Only a value from a `person` or a `script` counts as an edit, which may show an error.
 */
export function writeValue(form: FormController, name: string, value: unknown, origin: ValueOrigin): void {
  writeToState(form.state, toPath(name), value, origin);
}
