import { isBlank } from '../../model/compare.js';
import type { Failure, Rule } from '../engine/rule.js';

const REQUIRED: Failure = { key: 'required' };

export function notNull(): Rule {
  return {
    code: 'notNull',
    judgesEmpty: true,
    demandsAnswer: true,
    check: (value) => (value == null ? REQUIRED : undefined),
  };
}

export function notEmpty(code = 'notEmpty'): Rule {
  return {
    code,
    judgesEmpty: true,
    demandsAnswer: true,
    check(value) {
      if (!isBlank(value)) return undefined;
      return Array.isArray(value) ? { key: 'minItems', params: { count: 1 } } : REQUIRED;
    },
  };
}

export function empty(): Rule {
  return { code: 'empty', check: (value) => (isBlank(value) ? undefined : { key: 'empty' }) };
}

export function mustBeTrue(code = 'mustBeTrue'): Rule {
  return {
    code,
    judgesEmpty: true,
    demandsAnswer: true,
    check: (value) => (value === true ? undefined : { key: 'requiredTick' }),
    description: { type: 'boolean', const: true },
  };
}
