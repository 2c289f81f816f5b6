import type { FormState } from '../../controller/form-state.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { FieldEntries } from '../../form/submit/field-entries.js';
import { getAt } from '../../model/access.js';
import { isLeftBlank } from '../../validation/conversion/blank-spellings.js';
import { toSchemaTypes } from '../../validation/conversion/to-schema-types.js';
import { textOf } from '../../validation/json-schema/value-text.js';
import { hasConverter } from './value-converter.js';

/** Makes a generated form post what its model holds, where its controls show something else. */
export function modelEntries(state: FormState, isGenerated: (path: string) => boolean): FieldEntries {
  const entries: FieldEntries = new Map();
  const model = toSchemaTypes(state.model, state.validatorRules?.session?.shapes ?? [], 'controls');
  for (const field of state.fields.bound) {
    const { path, disabled, binding } = field;
    if (!path || disabled || !isGenerated(path)) continue;
    const value = getAt(model, path);
    const [control] = (binding as ControlBinding).controls;
    // The default in an optional group that nobody has begun would make the server ask for the rest of that group.
    if (value === undefined && !isLeftBlank(binding!.read())) entries.set(field, []);
    else if (hasConverter(control)) entries.set(field, Array.isArray(value) ? value.map(textOf) : [textOf(value)]);
  }
  return entries;
}
