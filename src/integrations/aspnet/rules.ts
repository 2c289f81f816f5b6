import type { FieldOptions } from '../../controller/binding.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { Control } from '../../form/binding/control.js';
import { isVisible } from '../../element/visibility.js';
import { isBlank } from '../../model/compare.js';
import type { Finding } from '../../messages/finding.js';
import { hasExtension, isCreditCard, isEmailAddress, isPhone, isUrl, toExtensions } from '../../validation/formats.js';
import { dataVal, fieldNamed, fullName, markedControl } from './data-val.js';
import { expireRemote, refusal, remoteOptions } from './remote.js';

/** Reads text as .NET does in the page's language: its decimal sign counts, and grouping does not. */
function toNumber(text: string, locale: string): number {
  const isComma = (1.5).toLocaleString(locale).includes(',');
  const plain = text.replace(isComma ? /[.\s]/g : /[,\s]/g, '').replace(',', '.');
  return /\d/.test(plain) && !/[^\d.e+-]/i.test(plain) ? +plain : NaN;
}

function matches(text: string, pattern: string): boolean {
  try {
    return RegExp(pattern).exec(text)?.[0] === text;
  } catch {
    // Syntax that only .NET knows is left to the server.
    return true;
  }
}

/** The first rule that a value breaks, in jQuery's order. */
function brokenRule(control: Control, value: unknown, locale: string): string | undefined {
  const has = (rule: string): boolean => dataVal(control, rule) !== null;
  if (isBlank(value)) return has('required') && control.type !== 'checkbox' ? 'required' : undefined;

  const text = `${value}`;
  const size = Array.isArray(value) ? value.length : text.length;
  const number = (): number => (typeof value === 'number' ? value : toNumber(text, locale));
  // A limit that is missing or is no number, such as a date, refuses nothing.
  const fits = (rule: string, amount: number): boolean => {
    const [min, max] = ['min', 'max'].map((end) => +(dataVal(control, `${rule}-${end}`) || NaN));
    return (isNaN(min) || amount >= min) && (isNaN(max) || amount <= max);
  };
  const rules: Record<string, (rule: string) => boolean> = {
    regex: () => matches(text, dataVal(control, 'regex-pattern')!),
    creditcard: () => isCreditCard(text),
    email: () => isEmailAddress(text),
    phone: () => isPhone(text),
    number: () => !isNaN(number()),
    url: () => isUrl(text),
    length: (rule) => fits(rule, size),
    // A range from True to True is how .NET says that a box must be ticked.
    range: (rule) => (dataVal(control, 'range-min') === 'True' ? /^true$/i.test(text) : fits(rule, number())),
    minlength: (rule) => fits(rule, size),
    maxlength: (rule) => fits(rule, size),
    fileextensions: () => {
      const extensions = toExtensions(dataVal(control, 'fileextensions-extensions') || undefined);
      return [value].flat().every((file) => hasExtension((file as File).name ?? text, extensions));
    },
  };
  return Object.keys(rules).find((rule) => has(rule) && !rules[rule](rule));
}

export function checkRules(binding: ControlBinding, value: unknown, found?: Finding): Finding | undefined {
  const control = markedControl(binding);
  if (!control) return found;
  expireRemote(binding);
  const code = found?.code;
  const rule = code === 'bad-input' ? undefined : brokenRule(control, value, binding.locale);
  // Razor also writes types, which the browser checks. Its refusals get Razor's words.
  const message = dataVal(control, `${{ 'bad-input': 'number', type: control.type, 'same-as': 'equalto' }[code!]}`);
  if (rule) found = { path: binding.path, code: rule, message: dataVal(control, rule) || refusal(binding) };
  else if (message) found = { ...found!, message };
  // Razor pages hide a field to switch its rules off.
  return found && binding.controls.some(isVisible) ? found : undefined;
}

export function optionsOf(binding: ControlBinding, own: FieldOptions): FieldOptions {
  const control = markedControl(binding);
  if (!control) return own;
  const otherName = dataVal(control, 'equalto-other');
  const other = otherName ? fieldNamed(binding, fullName(control, otherName)) : undefined;
  return {
    ...own,
    ...(other?.binding && { sameAs: other.path }),
    ...(dataVal(control, 'remote-url') && !own.asyncValidator && remoteOptions(binding, control, own)),
  };
}
