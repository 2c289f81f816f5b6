import type { FieldOptions } from '../../controller/binding.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { dataVal, fieldNamed, fullName, hasRule, markedControl } from './data-val.js';
import { hasRemoteRule, remoteOptions } from './remote.js';

/** `[Compare]` and `[Remote]` become the field's own `sameAs` and `asyncValidator`. */
export function withDataValOptions(binding: ControlBinding, given: FieldOptions): FieldOptions {
  const control = markedControl(binding);
  if (!control) return given;
  const options = { ...given };
  const otherName = dataVal(control, 'equalto-other');
  const other = otherName ? fieldNamed(binding, fullName(control, otherName)) : undefined;
  // .NET compares numbers, for which 1.5 and 1.50 are the same.
  const isNumberAsText = hasRule(control, 'number') && control.type === 'text';
  if (other?.binding && !isNumberAsText) options.sameAs = other.path;
  if (hasRemoteRule(binding) && !given.asyncValidator) Object.assign(options, remoteOptions(binding, control, given));
  return options;
}
