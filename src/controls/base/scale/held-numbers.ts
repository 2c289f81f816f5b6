import { textOf } from '../../../element/value-text.js';
import type { Conversions } from '../value/conversions.js';

/** What a slider or a rating was given. An item that is no number is kept as text. With no value, it is empty. */
export type HeldNumbers = readonly (number | string)[];

/** `Number` would also read these as hexadecimal, octal and binary. */
const NOT_DECIMAL = /[xob]/i;

/** The number that text stands for, in HTML's form such as `-1.5`. */
export function parseDecimal(text: string): number | undefined {
  return text.trim() && !NOT_DECIMAL.test(text) && isFinite(+text) ? +text : undefined;
}

/** Takes anything: a number, a list, or text such as `20,80`. */
export function toHeldNumbers(value: unknown): HeldNumbers {
  const items: unknown[] = typeof value === 'string' ? value.split(',').map((item) => item.trim()) : [value].flat();
  if (items.every((item) => item == null || item === '')) return [];
  return items.map((item) => parseDecimal(textOf(item)) ?? (textOf(item) || '?'));
}

/** The numbers, if there are just so many and nothing else. */
export function numbersIn(held: HeldNumbers, count: number): number[] | undefined {
  const areNumbers = held.length === count && held.every((item) => typeof item === 'number');
  return areNumbers ? [...held] : undefined;
}

export function heldNumberConversions(toModel: (held: HeldNumbers) => unknown): Conversions<HeldNumbers> {
  return {
    toModel,
    fromModel: toHeldNumbers,
    toEntries: (held) => held.map(String),
    toState: (held) => held.join(),
    fromState: toHeldNumbers,
  };
}
