import { getAt } from '../../model/access.js';
import { isEqual } from '../../model/compare.js';
import { toPath } from '../../model/path.js';
import type { Description } from '../description.js';
import type { Failure, Rule } from '../engine/rule.js';
import { compareToLimit, isDecimalText } from './comparison.js';
import { pathPickedBy, valueOfOperand } from './other-field.js';
import { mustBeTrue } from './presence.js';

const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';

/** A text box or a select gives even a number as text. Two texts stay text, as a PIN's zeros count. */
function isSameNumber(a: unknown, b: unknown): boolean {
  const isTextBesideNumber = (isDecimalText(a) && isNumber(b)) || (isNumber(a) && isDecimalText(b));
  return isTextBesideNumber && compareToLimit(a, b) === 0;
}

/** `''`, `null` and `undefined` count as the same, because a form gives `''` where JSON leaves the key out. */
function isSame(a: unknown, b: unknown): boolean {
  return isEqual(a ?? '', b ?? '') || isSameNumber(a, b);
}

/** The JSON type that all the values have, if they have the same one. */
function typeOf(values: readonly unknown[]): Description['type'] {
  const [type, ...others] = new Set(values.filter((value) => value != null).map((value) => typeof value));
  if (others.length) return undefined;
  return type === 'string' || type === 'number' || type === 'boolean' ? type : undefined;
}

/** A message names the other field and never shows its value, which may be a password. */
function failure(key: 'sameAs' | 'notEqual', operand: unknown, model: unknown): Failure {
  if (typeof operand === 'function') {
    const other = pathPickedBy(operand as (model: unknown) => unknown, model);
    return other ? { key, other } : { key: 'refused' };
  }
  if ((operand ?? '') === '') return { key: key === 'sameAs' ? 'empty' : 'required' };
  if (typeof operand === 'boolean') return { key: 'refused' };
  return { key: key === 'sameAs' ? 'equal' : key, params: { other: operand } };
}

export function equal(operand: unknown): Rule {
  if (operand === true) return mustBeTrue('equal');
  return {
    code: 'equal',
    judgesEmpty: true,
    check: (value, { model }) =>
      isSame(value, valueOfOperand(operand, model)) ? undefined : failure('sameAs', operand, model),
    description: typeof operand === 'function' ? undefined : { type: typeOf([operand]), const: operand },
  };
}

export function notEqual(operand: unknown): Rule {
  return {
    code: 'notEqual',
    judgesEmpty: true,
    check: (value, { model }) =>
      isSame(value, valueOfOperand(operand, model)) ? failure('notEqual', operand, model) : undefined,
    description: { type: typeOf([operand]) },
  };
}

export function compare(otherName: string): Rule {
  const other = toPath(otherName);
  return {
    code: 'compare',
    judgesEmpty: true,
    check: (value, { model }) => (isSame(value, getAt(model, other)) ? undefined : { key: 'sameAs', other }),
  };
}

function setOf(code: string, values: readonly unknown[]): Set<unknown> {
  if (!Array.isArray(values)) throw new TypeError(`${code} needs a list of values.`);
  return new Set(values);
}

/** If the value is a list, as from a group of checkboxes, each item must be allowed. */
export function oneOf(code: string, values: readonly unknown[], alsoAllowed: readonly unknown[] = []): Rule {
  const allowed = new Set([...setOf(code, values), ...alsoAllowed]);
  const failed: Failure = { key: 'oneOf', params: { values: values.filter((value) => (value ?? '') !== '') } };
  return {
    code,
    check(value) {
      const isAllowed = Array.isArray(value) ? value.every((item) => allowed.has(item)) : allowed.has(value);
      return isAllowed ? undefined : failed;
    },
    description: { type: typeOf(values), enum: [...values] },
  };
}

export function noneOf(code: string, values: readonly unknown[]): Rule {
  const denied = setOf(code, values);
  const failed: Failure = { key: 'refused', params: { values } };
  return {
    code,
    check(value) {
      const isDenied = Array.isArray(value) ? value.some((item) => denied.has(item)) : denied.has(value);
      return isDenied ? failed : undefined;
    },
    description: { type: typeOf(values) },
  };
}

/** For a numeric member `A = 0`, TypeScript also adds the key `'0'` with the value `'A'`. */
function isReverseMapping(members: Record<string, string | number>, key: string): boolean {
  const name = members[key];
  return typeof name === 'string' && typeof members[name] === 'number' && `${members[name]}` === key;
}

export function enumMember(members: Record<string, string | number>): Rule {
  const names = Object.keys(members).filter((key) => !isReverseMapping(members, key));
  const values = names.map((name) => members[name]);
  // A select gives even a numeric member as text.
  const rule = oneOf('enumDataType', values, values.map(String));
  return { ...rule, description: { ...rule.description, 'x-enum-names': names } };
}
