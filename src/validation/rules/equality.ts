import { getAt } from '../../model/access.js';
import { isEqual } from '../../model/compare.js';
import { toPath } from '../../model/path.js';
import type { Description } from '../description.js';
import type { Rule } from '../engine/rule.js';
import type { Failure } from '../engine/to-finding.js';
import { pathPickedBy, valueOfOperand } from './other-field.js';
import { mustBeTrue } from './presence.js';

/** The ways of being empty are one: a form gives `''` where JSON leaves the key out. */
function isSame(a: unknown, b: unknown): boolean {
  return isEqual(a ?? '', b ?? '');
}

function typeOf(values: readonly unknown[]): Description['type'] {
  const [type, ...others] = new Set(values.filter((value) => value != null).map((value) => typeof value));
  return !others.length && (type === 'string' || type === 'number' || type === 'boolean') ? type : undefined;
}

/** Another field is named and never quoted: it may be a password. */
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

/** Of a list, such as a group of checkboxes gives, each item must be allowed. */
export function oneOf(code: string, values: readonly unknown[], alsoAllowed: readonly unknown[] = []): Rule {
  const allowed = new Set([...setOf(code, values), ...alsoAllowed]);
  const failed: Failure = { key: 'oneOf', params: { values: values.filter((value) => (value ?? '') !== '') } };
  return {
    code,
    check: (value) =>
      (Array.isArray(value) ? value.every((item) => allowed.has(item)) : allowed.has(value)) ? undefined : failed,
    description: { type: typeOf(values), enum: [...values] },
  };
}

export function noneOf(code: string, values: readonly unknown[]): Rule {
  const denied = setOf(code, values);
  const failed: Failure = { key: 'refused', params: { values } };
  return {
    code,
    check: (value) =>
      (Array.isArray(value) ? value.some((item) => denied.has(item)) : denied.has(value)) ? failed : undefined,
    description: { type: typeOf(values) },
  };
}

export function enumMember(members: Record<string, string | number>): Rule {
  // TypeScript also maps each numeric member back from its value to its name.
  const names = Object.keys(members).filter((name) => {
    const original = members[members[name]];
    return !(typeof members[name] === 'string' && typeof original === 'number' && `${original}` === name);
  });
  const values = names.map((name) => members[name]);
  // A select gives even a numeric member as text.
  const rule = oneOf('enumDataType', values, values.map(String));
  return { ...rule, description: { ...rule.description, 'x-enum-names': names } };
}
