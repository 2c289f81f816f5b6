import type { FormState } from '../../controller/form-state.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { FieldEntries } from '../../form/submit/field-entries.js';
import { childOf } from '../../model/access.js';
import { parsePath } from '../../model/path.js';
import { isLeftBlank } from '../../validation/conversion/blank-spellings.js';
import { toSchemaTypes } from '../../validation/conversion/to-schema-types.js';
import { keyOfStep } from '../../validation/json-schema/key-steps.js';
import { textOf } from '../../validation/json-schema/value-text.js';
import { hasConverter } from './value-converter.js';

function textsOf(value: unknown, control: Element): string[] {
  if (control.hasAttribute('data-lumeo-json')) return [value === undefined ? '' : JSON.stringify(value)];
  return Array.isArray(value) ? value.map(textOf) : [textOf(value)];
}

/** Makes a generated form post what its model holds, where its controls show something else. */
export function modelEntries(state: FormState, isGenerated: (path: string) => boolean): FieldEntries {
  const entries: FieldEntries = new Map();
  const model = toSchemaTypes(state.model, state.validatorRules?.session?.shapes ?? [], 'controls');
  for (const field of state.fields.bound) {
    const { path, disabled, binding } = field;
    if (!path || disabled || !isGenerated(path)) continue;
    const value = parsePath(path).reduce((parent, step) => childOf(parent, keyOfStep(`${step}`)), model);
    const [control] = (binding as ControlBinding).controls;
    // The default in an optional group that nobody has begun would make the server ask for the rest of that group.
    if (value === undefined && !isLeftBlank(binding!.read())) entries.set(field, []);
    else if (hasConverter(control)) entries.set(field, textsOf(value, control));
  }
  return entries;
}
