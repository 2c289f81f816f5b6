import { baseTagOf } from '../../element/subclasses.js';
import { nameOf } from '../../messages/field-name.js';
import type { Field } from '../../controller/field.js';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { languageOf } from '../../element/language.js';
import { writeMoment } from '../../element/write-moment.js';
import { isBlank } from '../../model/compare.js';
import { fillTemplate, type Params } from '../../messages/catalogue.js';
import { sayForm, type formMessages } from '../../messages/sections/form.js';
import type { Finding } from '../../messages/finding.js';
import { nativeLabelOf } from './control-label.js';
import { isCheckable, isHidden, type Control } from './control.js';
import type { FieldContainer } from './field-container.js';

type FormMessage = keyof typeof formMessages;

/** The controls of one value, as the rules see them. */
interface CheckedControls {
  readonly controls: readonly Control[];
  readonly container?: FieldContainer;
  readonly field?: Field;
  readonly isList: boolean;
  readonly isRequired: boolean;
  readonly customValidity: string;
}

interface BrokenRule {
  /** Its name in a `message-…` attribute. */
  rule: string;
  key?: FormMessage;
  /** The control's own words, used where there is no key. */
  text?: string;
  params?: Params;
}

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

/** The message that asks for a missing value, in words that suit the control. */
export function requiredMessageFor(control: Control, value: unknown): FormMessage {
  if (isUnticked(control, value)) return 'requiredTick';
  if (control.files) return baseTagOf(control) === 'lumeo-signature-pad' ? 'requiredSignature' : 'requiredFile';
  const isChoice = isCheckable(control) || /select|radio|checkbox|rating/.test(baseTagOf(control) + control.type);
  return isChoice ? 'requiredChoice' : 'required';
}

/** The browser applies these to typing only. A field applies them to any value. */
function checkLength(control: Control, value: unknown): BrokenRule | undefined {
  if (typeof value !== 'string' || !value) return undefined;
  const [min, max] = ['minlength', 'maxlength'].map((name) => parseInt(control.getAttribute(name)!));
  if (value.length < min) return { rule: 'minlength', key: 'minLength', params: { count: min, minlength: min } };
  const isTooLong = max >= 0 && value.length > max;
  return isTooLong ? { rule: 'maxlength', key: 'maxLength', params: { count: max, maxlength: max } } : undefined;
}

/** Our words for a flag of the control's own validity. */
function nativeRule(control: Control, flag: keyof typeof NATIVE_RULES): BrokenRule {
  const rule = NATIVE_RULES[flag];
  const { type } = control;
  const isNumber = type === 'number' || type === 'range';
  const written = control.getAttribute(rule) ?? '1';
  const isMomentLimit = (rule === 'min' || rule === 'max') && /^(date|time|month)/.test(type!);
  const asText = isMomentLimit ? writeMoment(type!, written, languageOf(control)) : written;
  // Steps count from `min`, or else from the default value.
  const stepBase = control.getAttribute('min') ?? control.getAttribute('value');
  const wantsWholeNumber = isNumber && +written === 1 && !(Number(stepBase) % 1);
  const keys = {
    'bad-input': isNumber ? 'number' : /^(date|time|month|week)/.test(type!) && 'date',
    type: (type === 'email' || type === 'url') && type,
    min: isNumber ? 'min' : 'earliest',
    max: isNumber ? 'max' : 'latest',
    step: wantsWholeNumber ? 'wholeNumber' : 'step',
    pattern: 'pattern',
  } as const;
  const key = (!control[wordsOwnErrors] && keys[rule]) || undefined;
  return { rule, key, text: control.validationMessage, params: { [rule]: isNumber ? +written : asText } };
}

function checkControl(checked: CheckedControls, control: Control, value: unknown): BrokenRule | undefined {
  const { validity } = control;
  if (validity?.badInput) return nativeRule(control, 'badInput');
  const isEmpty = isBlank(value) || isUnticked(control, value);
  const isRequired = checked.isRequired || (control.hasAttribute('required') && !checked.isList);
  // Other boxes of its group are ticked, so "Choose an option" would not help.
  const ownLabel = validity?.valueMissing && checked.isList && !isEmpty && nativeLabelOf([control]);
  if (ownLabel) return { rule: 'required', key: 'requiredTick', params: { label: ownLabel } };
  if (validity?.valueMissing || (isEmpty && isRequired)) {
    return { rule: 'required', key: requiredMessageFor(control, value) };
  }
  const wrongLength = checkLength(control, value);
  // Another library's control may keep its validity to itself.
  const isRefused = validity ? !validity.valid : control.matches(':invalid');
  if (wrongLength || !isRefused) return wrongLength;
  const flag = (Object.keys(NATIVE_RULES) as (keyof typeof NATIVE_RULES)[]).find((each) => validity?.[each]);
  if (flag) return nativeRule(control, flag);
  const text = control.validationMessage;
  if (!text) return { rule: 'custom', key: 'refused' };
  // A message that we have set is not the control's.
  return text === checked.customValidity ? undefined : { rule: 'custom', text };
}

/** The browser checks no hidden input. A field that holds nothing else, such as a captcha's token, may still require it. */
function checkHidden(checked: CheckedControls, value: unknown): BrokenRule | undefined {
  const isRequired = checked.container?.controls.every(isHidden) && checked.isRequired;
  return isRequired && isBlank(value) ? { rule: 'required', key: 'required' } : undefined;
}

/** The first rule of the markup that a value breaks. */
export function checkMarkup(checked: CheckedControls, value: unknown): Finding | undefined {
  let broken = checkHidden(checked, value);
  for (const control of checked.controls) {
    if (control.willValidate !== false) broken ??= checkControl(checked, control, value);
  }
  return broken && wordBrokenRule(checked, broken);
}

/** In the author's words, if there are any. */
export function wordBrokenRule(checked: CheckedControls, broken: BrokenRule): Finding {
  const { rule, key, text } = broken;
  const { path, locale } = checked.field!;
  const params = { label: nameOf(path, checked.field!), ...broken.params };
  const template = checked.container?.element.getAttribute(`message-${rule}`);
  if (template) return { path, code: rule, message: fillTemplate(template, locale, params) };
  return { path, code: rule, message: key ? sayForm(key, locale, params) : text! };
}
