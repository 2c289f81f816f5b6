import type { ValidationErrors } from '@angular/forms';
import { nameOf } from '../../messages/field-name.js';
import type { Field } from '../../controller/field.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { requiredMessageFor } from '../../form/binding/markup-rules.js';
import { childOf, isObject } from '../../model/access.js';
import { fillTemplate, type Params } from '../../messages/catalogue.js';
import { sayForm } from '../../messages/sections/form.js';
import type { Finding } from '../../messages/finding.js';

/** The flags of a control's `validity` that Angular gets as errors. The field has its own messages for these. */
export const VALIDITY_FLAGS = [
  'badInput',
  'typeMismatch',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'valueMissing',
] as const;

const MESSAGE_KEYS: Record<string, Parameters<typeof sayForm>[0] | undefined> = {
  minlength: 'minLength',
  maxlength: 'maxLength',
  minLength: 'minLength',
  maxLength: 'maxLength',
  min: 'min',
  max: 'max',
  email: 'email',
  pattern: 'pattern',
};

/** The author's `message-…` attribute, else the validator's own message, else ours. */
function messageFor(key: string, detail: unknown, field: Field): string {
  const binding = field.binding as ControlBinding | undefined;
  const given = isObject(detail) ? detail : {};
  const count = given.requiredLength ?? given.minLength ?? given.maxLength;
  const params: Params = { minlength: count, maxlength: count, count, ...given, label: nameOf(field.path, field) };
  const template = binding?.container?.element.getAttribute(`message-${key}`);
  if (template) return fillTemplate(template, field.locale, params);
  const validatorsMessage = given.message ?? childOf(given.issue, 'message') ?? detail;
  if (validatorsMessage && typeof validatorsMessage === 'string') return validatorsMessage;
  // A group has no control, and our message for a text's length would not suit a list's.
  if (!binding) return sayForm(key === 'required' ? key : 'refused', field.locale, params);
  const messageKey = key === 'required' ? requiredMessageFor(binding.controls[0], field.value) : MESSAGE_KEYS[key];
  return sayForm(messageKey ?? 'refused', field.locale, params);
}

export function findingsOf(errors: ValidationErrors | null, field: Field): Finding[] {
  return Object.entries(errors ?? {})
    .filter(([key]) => !(VALIDITY_FLAGS as readonly string[]).includes(key))
    .map(([code, detail]) => ({ path: field.path, code, message: messageFor(code, detail, field) }));
}
