import type { ValidationErrors } from '@angular/forms';
import { nameOf } from '../../messages/field-name.js';
import type { Field } from '../../controller/field.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { requiredMessageFor } from '../../form/binding/markup-rules.js';
import { isObject } from '../../model/access.js';
import { fillTemplate, type Params } from '../../messages/catalogue.js';
import { sayForm } from '../../messages/sections/form.js';
import type { Finding } from '../../messages/finding.js';

/** The faults that a control finds in its own value. Angular hears of them under these keys, and the field words them. */
export const OWN_FAULTS = [
  'badInput',
  'typeMismatch',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'valueMissing',
] as const;

const WORDINGS: Record<string, Parameters<typeof sayForm>[0] | undefined> = {
  minlength: 'minLength',
  maxlength: 'maxLength',
  min: 'min',
  max: 'max',
  email: 'email',
  pattern: 'pattern',
};

/** The author's `message-…` attribute, else the validator's own words, else ours. */
function word(key: string, detail: unknown, field: Field): string {
  const binding = field.binding as ControlBinding | undefined;
  const given = isObject(detail) ? detail : {};
  const count = given.requiredLength;
  const params: Params = { minlength: count, maxlength: count, count, ...given, label: nameOf(field.path, field) };
  const template = binding?.container?.element.getAttribute(`message-${key}`);
  if (template) return fillTemplate(template, field.locale, params);
  const own = given.message ?? detail;
  if (own && typeof own === 'string') return own;
  // A group has no control, and our words for a text's length would not suit a list's.
  if (!binding) return sayForm(key === 'required' ? key : 'refused', field.locale, params);
  const wording = key === 'required' ? requiredMessageFor(binding.controls[0], field.value) : WORDINGS[key];
  return sayForm(wording ?? 'refused', field.locale, params);
}

export function findingsOf(errors: ValidationErrors | null, field: Field): Finding[] {
  return Object.entries(errors ?? {})
    .filter(([key]) => !(OWN_FAULTS as readonly string[]).includes(key))
    .map(([code, detail]) => ({ path: field.path, code, message: word(code, detail, field) }));
}
