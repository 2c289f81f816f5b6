import { nameOf } from '../../messages/field-name.js';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { reportMistake } from '../../element/mistakes.js';
import { isBlank, isEqual } from '../../model/compare.js';
import { fillTemplate, type Params } from '../../messages/catalogue.js';
import { sayForm, type formMessages } from '../../messages/sections/form.js';
import type { Finding } from '../../messages/finding.js';
import type { ControlBinding } from './control-binding.js';
import { isCheckable, isHidden, type Control } from './control.js';

/** A rule that is broken: its name in a `message-…` attribute, and the catalogue's words or the control's own. */
type Breach = [rule: string, wording: keyof typeof formMessages | { own: string }, params?: Params];

/** The names that may follow `message-`. */
export const MARKUP_RULES = [
  'required',
  'minlength',
  'maxlength',
  'min',
  'max',
  'step',
  'pattern',
  'type',
  'bad-input',
  'same-as',
  'async',
];

const NATIVE_RULES = {
  badInput: 'bad-input',
  typeMismatch: 'type',
  rangeUnderflow: 'min',
  rangeOverflow: 'max',
  stepMismatch: 'step',
  patternMismatch: 'pattern',
} as const;

/** From a select or a radio button, `false` is an answer. */
function isUnticked(control: Control, value: unknown): boolean {
  return value === false && control.type !== 'radio' && isCheckable(control);
}

export function missing(control: Control, value: unknown): Breach {
  const isChoice = isCheckable(control) || /select|radio|checkbox/.test(control.localName + control.type);
  const key = isUnticked(control, value)
    ? 'requiredTick'
    : control.files
      ? 'requiredFile'
      : isChoice
        ? 'requiredChoice'
        : 'required';
  return ['required', key];
}

/** The browser applies these to typing only. A field applies them to any value. */
function wrongLength(control: Control, value: unknown): Breach | undefined {
  if (typeof value !== 'string' || !value) return undefined;
  const [min, max] = ['minlength', 'maxlength'].map((name) => parseInt(control.getAttribute(name)!));
  if (value.length < min) return ['minlength', 'minLength', { count: min, minlength: min }];
  return max >= 0 && value.length > max ? ['maxlength', 'maxLength', { count: max, maxlength: max }] : undefined;
}

function nativeBreach(control: Control, flag: keyof typeof NATIVE_RULES): Breach {
  const rule = NATIVE_RULES[flag];
  const { type } = control;
  const isNumber = type === 'number' || type === 'range';
  const limit = control.getAttribute(rule) ?? '1';
  const params = { [rule]: isNumber ? +limit : type === 'date' ? new Date(limit) : limit };
  const wordings = {
    'bad-input': isNumber ? 'number' : /^(date|time|month|week)/.test(type!) && 'date',
    type: (type === 'email' || type === 'url') && type,
    min: isNumber ? 'min' : 'earliest',
    max: isNumber ? 'max' : 'latest',
    step: 'step',
    pattern: 'pattern',
  } as const;
  const key = !control[wordsOwnErrors] && wordings[rule];
  return [rule, key || { own: control.validationMessage! }, params];
}

function controlBreach(binding: ControlBinding, control: Control, value: unknown): Breach | undefined {
  const { validity } = control;
  if (validity?.badInput) return nativeBreach(control, 'badInput');
  // Another library's control may keep its validity to itself.
  const isRefused = validity ? !validity.valid : control.matches(':invalid');
  const isEmpty = isBlank(value) || isUnticked(control, value);
  const isRequired = binding.view?.element.required || (control.hasAttribute('required') && !binding.isList);
  if (validity?.valueMissing || (isEmpty && isRequired)) return missing(control, value);
  const length = wrongLength(control, value);
  if (length || !isRefused) return length;
  const flag = (Object.keys(NATIVE_RULES) as (keyof typeof NATIVE_RULES)[]).find((each) => validity?.[each]);
  if (flag) return nativeBreach(control, flag);
  const own = control.validationMessage;
  return own && own === binding.customValidity ? undefined : ['custom', own ? { own } : 'refused'];
}

function mismatch({ view, field, options: { sameAs } }: ControlBinding, value: unknown): Breach | undefined {
  if (!sameAs) return undefined;
  const other = field!.form.fields.get(sameAs);
  if (other?.binding) {
    const params = { other: nameOf(sameAs, field!) };
    return other.disabled || isEqual(value, other.value) ? undefined : ['same-as', 'sameAs', params];
  }
  // The other field may be still to come, until someone has used this one.
  if ((field!.edited || field!.form.revealed) && !field!.form.values.isRetired(sameAs)) {
    reportMistake(view!.element, `same-as="${sameAs}" names no field. Give the name of a control in the same form.`);
  }
  return undefined;
}

/** The browser checks no hidden input. A field that holds nothing else, such as a captcha's token, may still require it. */
function missingHidden({ view, controls }: ControlBinding, value: unknown): Breach | undefined {
  const isRequired = view?.element.required && view.controls.every(isHidden);
  return isRequired && isBlank(value) ? missing(controls[0], value) : undefined;
}

/** The first rule of the markup that a value breaks, in the author's words if there are any. */
export function checkMarkup(binding: ControlBinding, value: unknown): Finding | undefined {
  const controls = binding.controls.filter((control) => control.willValidate !== false);
  let breach = missingHidden(binding, value);
  for (const control of controls) breach ??= controlBreach(binding, control, value);
  if (controls.length) breach ??= mismatch(binding, value);
  if (!breach) return undefined;

  const [rule, wording, details] = breach;
  const { path, locale, view, field } = binding;
  const params = { ...details, label: nameOf(path, field!) };
  const template = view?.element.getAttribute(`message-${rule}`);
  const message = template
    ? fillTemplate(template, locale, params)
    : typeof wording === 'string'
      ? sayForm(wording, locale, params)
      : wording.own;
  return { path, message, code: rule };
}
