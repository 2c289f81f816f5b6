import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { Control } from '../../form/binding/control.js';
import { isVisible } from '../../element/visibility.js';
import { isBlank } from '../../model/compare.js';
import type { Finding } from '../../messages/finding.js';
import { hasExtension, isCreditCard, isEmailAddress, isPhone, isUrl, toExtensions } from '../../validation/formats.js';
import { dataVal, markedControl, ruleMessage } from './data-val.js';
import { restartStaleCheck } from './remote.js';

/** Reads a number as .NET does in the page's language: with that language's decimal sign, and ignoring grouping. */
function toNumber(text: string, locale: string): number {
  const usesDecimalComma = (1.5).toLocaleString(locale).includes(',');
  const plain = text.replace(usesDecimalComma ? /[.\s]/g : /[,\s]/g, '').replace(',', '.');
  // `Number` would also accept '', "Infinity" and hexadecimal.
  const isDecimal = /\d/.test(plain) && /^[\d.e+-]+$/i.test(plain);
  return isDecimal ? Number(plain) : NaN;
}

function matchesWhole(text: string, pattern: string): boolean {
  try {
    return RegExp(pattern).exec(text)?.[0] === text;
  } catch {
    // Syntax that only .NET knows is left to the server.
    return true;
  }
}

/** A limit that is missing or is not a number, such as a date, refuses nothing. */
function isWithinLimits(control: Control, rule: string, amount: number): boolean {
  const min = Number(dataVal(control, `${rule}-min`) || NaN);
  const max = Number(dataVal(control, `${rule}-max`) || NaN);
  return (isNaN(min) || amount >= min) && (isNaN(max) || amount <= max);
}

/** The rules are tried in the same order as in jQuery Validation. */
function firstBrokenRule(control: Control, value: unknown, locale: string): string | undefined {
  const has = (rule: string): boolean => dataVal(control, rule) !== null;
  if (isBlank(value)) return has('required') && control.type !== 'checkbox' ? 'required' : undefined;

  const text = `${value}`;
  const size = Array.isArray(value) ? value.length : text.length;
  const number = (): number => (typeof value === 'number' ? value : toNumber(text, locale));
  const passes: Record<string, () => boolean> = {
    regex: () => matchesWhole(text, dataVal(control, 'regex-pattern')!),
    creditcard: () => isCreditCard(text),
    email: () => isEmailAddress(text),
    phone: () => isPhone(text),
    number: () => !isNaN(number()),
    url: () => isUrl(text),
    length: () => isWithinLimits(control, 'length', size),
    range: () => {
      // A range from True to True is how .NET says that a box must be ticked.
      const mustBeTicked = dataVal(control, 'range-min') === 'True';
      return mustBeTicked ? /^true$/i.test(text) : isWithinLimits(control, 'range', number());
    },
    minlength: () => isWithinLimits(control, 'minlength', size),
    maxlength: () => isWithinLimits(control, 'maxlength', size),
    fileextensions: () => {
      const extensions = toExtensions(dataVal(control, 'fileextensions-extensions') || undefined);
      return [value].flat().every((file) => hasExtension((file as File).name ?? text, extensions));
    },
  };
  return Object.keys(passes).find((rule) => has(rule) && !passes[rule]());
}

/** Razor also writes an input's `type`, which the browser checks. This gives Razor's rule for such a finding. */
function ruleForFinding({ code }: Finding, control: Control): string | undefined {
  if (code === 'bad-input') return 'number';
  if (code === 'type') return control.type;
  if (code === 'same-as') return 'equalto';
  return undefined;
}

function withRazorMessage(finding: Finding, control: Control): Finding {
  const rule = ruleForFinding(finding, control);
  const message = rule && dataVal(control, rule);
  return message ? { ...finding, message } : finding;
}

/** Checks a value by its control's `data-val` rules. `found` is what the form's own checks have found. */
export function checkRules(binding: ControlBinding, value: unknown, found?: Finding): Finding | undefined {
  const control = markedControl(binding);
  if (!control) return found;
  restartStaleCheck(binding);

  let finding: Finding | undefined;
  // Text that the browser cannot read gives an empty value, which must not be reported as a missing one.
  const rule = found?.code === 'bad-input' ? undefined : firstBrokenRule(control, value, binding.locale);
  if (rule) finding = { path: binding.path, code: rule, message: ruleMessage(binding, control, rule) };
  else if (found) finding = withRazorMessage(found, control);
  // Razor pages hide a field to switch its rules off.
  return finding && binding.controls.some(isVisible) ? finding : undefined;
}
