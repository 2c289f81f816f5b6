// How the language reads what a model holds. No object is ever coerced, as that would call its methods.
// Inside an expression, NaN is the result of arithmetic on something that is no number. It comes out as a blank.
import { childOf } from '../model/access.js';
import { hasParts, isBlank } from '../model/compare.js';
import type { Segment } from '../model/path.js';
import { toIsoDate, toTime } from './dates.js';

/** A model's class may keep a field behind a getter and a setter. */
function isClassField(instance: object, step: Segment): boolean {
  const prototype = Object.getPrototypeOf(instance);
  return !!prototype && (!!Object.getOwnPropertyDescriptor(prototype, step)?.set || isClassField(prototype, step));
}

/** One step into the model's own data, or the length of a text. */
export function ownChild(parent: unknown, step: Segment): unknown {
  if (typeof parent === 'string' && step === 'length') return parent.length;
  const isOwn = hasParts(parent) && (Object.hasOwn(parent, step) || isClassField(parent, step));
  return isOwn ? childOf(parent, step) : undefined;
}

export function isMissing(value: unknown): boolean {
  return isBlank(value) || Number.isNaN(value);
}

/** A post cannot tell one ticked box of a group from a single value, so a single value is a list of one. */
export function toList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return isMissing(value) ? [] : [value];
}

/** For the same reason, a list of one is a single value. */
function toSingle(value: unknown): unknown {
  return Array.isArray(value) && value.length === 1 ? value[0] : value;
}

/** `Number` would also read these as hexadecimal, octal, binary and Infinity. */
const NOT_DECIMAL = /[xobi]/i;

/** 0 for a blank, and NaN for what does not read as a number. */
export function toNumber(given: unknown): number {
  const value = toSingle(given);
  if (typeof value === 'number') return value;
  // A ticked box is posted as "on", and radio buttons hold text.
  if (value === true || value === 'true' || value === 'on') return 1;
  if (value === false || value === 'false' || isBlank(value)) return 0;
  const isReadable = typeof value === 'bigint' || (typeof value === 'string' && !NOT_DECIMAL.test(value));
  return isReadable ? Number(value) : NaN;
}

export function toText(value: unknown): string {
  if (value instanceof Date) return toIsoDate(value.getTime());
  if (typeof value === 'number' && !isFinite(value)) return '';
  return typeof value === 'object' ? '' : String(value ?? '');
}

/** A blank, an empty list, 0 and false are false, and so are the texts "0" and "false". All else is true. */
export function isTrue(value: unknown): boolean {
  return !isMissing(value) && (Array.isArray(value) || toNumber(value) !== 0);
}

/** Below zero if `a` comes first, zero if neither does, and NaN if one is blank or they are of different kinds. */
export function compare(a: unknown, b: unknown): number {
  if (isMissing(a) || isMissing(b)) return NaN;
  const isPlainText = (value: unknown): value is string =>
    typeof value === 'string' && isNaN(toNumber(value)) && isNaN(toTime(value));
  if (isPlainText(a) && isPlainText(b)) return Number(a > b) - Number(a < b);
  const difference = toNumber(a) - toNumber(b);
  return isNaN(difference) ? toTime(a) - toTime(b) : difference;
}

export function equals(left: unknown, right: unknown): boolean {
  const a = toSingle(left);
  const b = toSingle(right);
  // An unticked box is false in the browser and absent from a post, so a blank equals false.
  if (typeof a === 'boolean' || typeof b === 'boolean') return toNumber(a) === toNumber(b);
  if (isMissing(a) || isMissing(b)) return isMissing(a) && isMissing(b);
  if (typeof a === 'string' && typeof b === 'string') return a === b || toTime(a) === toTime(b);
  return compare(a, b) === 0;
}
