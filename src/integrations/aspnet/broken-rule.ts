// Each rule refuses a value only if .NET is sure to. What the markup leaves open is the server's to decide.
import type { Control } from '../../form/binding/control.js';
import { isBlank } from '../../model/compare.js';
import { hasExtension, isCreditCard, isEmailAddress, isPhone, isUrl, toExtensions } from '../../validation/formats.js';
import { dataVal, hasRule } from './data-val.js';
import { comparedAs, readingsOf } from './dotnet-number.js';
import { mayMatch } from './dotnet-regex.js';

type Test = (text: string, control: Control, value: unknown) => boolean;

/** .NET binds such a text as null, which passes every rule but `required`. */
const WHITE_SPACE = /^\p{White_Space}+$/u;
/** A number that .NET writes just as it was typed, in every culture. */
const PLAIN_INTEGER = /^(?:0|[1-9]\d{0,6})$/;

/** A limit that is missing or is not a number, such as a date, is `NaN`. */
function limitsOf(control: Control, rule: string): number[] {
  return ['min', 'max'].map((end) => Number(dataVal(control, `${rule}-${end}`) || NaN));
}

function isWithin(amount: number, [min, max]: number[]): boolean {
  return (isNaN(min) || amount >= min) && (isNaN(max) || amount <= max);
}

function lengthTest(rule: string): Test {
  return (text, control, value) => isWithin((Array.isArray(value) ? value : text).length, limitsOf(control, rule));
}

function isInRange(text: string, control: Control, value: unknown): boolean {
  // A range from True to True is how .NET says that a box must be ticked.
  if (dataVal(control, 'range-min') === 'True') return /^true$/i.test(text);
  const limits = limitsOf(control, 'range');
  const numbers = typeof value === 'number' ? [value] : readingsOf(text);
  // Text that is no number may be the name of an enum's member.
  return !numbers.length || numbers.flatMap((each) => comparedAs(each, limits)).some((each) => isWithin(each, limits));
}

/** .NET matches the pattern against the value that it has bound, written out again in its own way. */
function matchesPattern(text: string, control: Control, value: unknown): boolean {
  const isNumberOrDate = hasRule(control, 'number') || /^(number|range|date|time|month|week)/.test(control.type!);
  if (typeof value === 'object' || (isNumberOrDate && !PLAIN_INTEGER.test(text))) return true;
  const asBoolean = text.replace(/^true$/i, 'True').replace(/^false$/i, 'False');
  return [...new Set([text, asBoolean])].some((each) => mayMatch(each, dataVal(control, 'regex-pattern') ?? ''));
}

function hasAllowedExtensions(text: string, control: Control, value: unknown): boolean {
  const extensions = toExtensions(dataVal(control, 'fileextensions-extensions') || undefined);
  return [value].flat().every((file) => hasExtension((file as File).name ?? text, extensions));
}

/** In the order in which jQuery Validation tries them. */
const TESTS: Record<string, Test> = {
  regex: matchesPattern,
  creditcard: isCreditCard,
  email: isEmailAddress,
  phone: isPhone,
  number: (text) => readingsOf(text).length > 0,
  url: isUrl,
  length: lengthTest('length'),
  range: isInRange,
  minlength: lengthTest('minlength'),
  maxlength: lengthTest('maxlength'),
  fileextensions: hasAllowedExtensions,
};

function needsValue(control: Control, value: unknown): boolean {
  if (!hasRule(control, 'required') || control.type === 'checkbox') return false;
  // An empty list posts no value, so its property keeps its first one. `required` refuses that only if it is null.
  const isList = control.type === 'file' ? control.multiple : Array.isArray(value);
  return !isList || !!control.required;
}

export function firstBrokenRule(control: Control, value: unknown): string | undefined {
  // Whether white space fills a required field depends on `AllowEmptyStrings`, which is not in the markup.
  if (typeof value === 'string' && WHITE_SPACE.test(value)) return undefined;
  if (isBlank(value)) return needsValue(control, value) ? 'required' : undefined;
  // A form posts a line break as CRLF, but JSON keeps the LF.
  const texts = [...new Set([`${value}`, `${value}`.replace(/\r?\n/g, '\r\n')])];
  const passes = (rule: string): boolean => texts.some((text) => TESTS[rule](text, control, value));
  return Object.keys(TESTS).find((rule) => hasRule(control, rule) && !passes(rule));
}
