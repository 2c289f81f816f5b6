import type { Field } from '../controller/field.js';
import type { FormController } from '../controller/form-controller.js';
import type { FieldState } from '../controller/public-feature.js';
import type { ControlBinding } from '../form/binding/control-binding.js';
import type { FormScope } from '../form/binding/form-scope.js';

export function scopeOf(form: FormController): FormScope {
  const scope = form.state.host as FormScope | undefined;
  if (!scope) throw new TypeError('This needs the controller of a <lumeo-form>.');
  return scope;
}

export function bindingOf(field: FieldState): ControlBinding | undefined {
  return (field as Field).binding as ControlBinding | undefined;
}
