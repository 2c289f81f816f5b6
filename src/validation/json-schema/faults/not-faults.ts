// Explains a value that matches a `not`. That includes the schema `false`, which is read as `not: {}`.
import { isBlank, isRecord } from '../../../model/compare.js';
import { checkJson } from '../check-value.js';
import { allowsNothing, constantsOf } from '../constants.js';
import { flatten } from '../flatten.js';
import type { Schema } from '../schema.js';
import { faultOf, type Explainer, type Failure, type Fault } from './fault.js';
import { all, propertyName, valueName } from './phrases.js';
import { childPath, enter, flatsAt } from './visit.js';

function forbiddenFault(failure: Failure): Fault {
  const { parent, via } = failure.visit;
  const count = parent?.schema.prefixItems?.length;
  // An item past the end of a tuple has no field.
  if (via === 'items') return faultOf(failure, count ? 'maxItems' : 'empty', { count }, parent!.path);
  return faultOf(failure, /^(additional|unevaluated|propertyNames)/.test(via ?? '') ? 'notAllowed' : 'empty');
}

/** The text that a forbidden pattern has found, unless it may be part of a secret. */
function forbiddenText({ visit }: Failure, { pattern }: Schema): string | undefined {
  const isSecret =
    /password/i.test(visit.path) || flatsAt(visit).some((flat) => flat.writeOnly || flat.format === 'password');
  if (isSecret || typeof pattern !== 'string' || typeof visit.value !== 'string') return undefined;
  return new RegExp(pattern, 'u').exec(visit.value)?.[0];
}

function matchFault(failure: Failure, forbidden: Schema): Fault {
  const { visit } = failure;
  const { value } = visit;
  if (isBlank(value)) return faultOf(failure, 'required');
  if (constantsOf(forbidden)) return faultOf(failure, 'notThis', { value: valueName(flatsAt(visit), value) });

  const flat = flatten(forbidden);
  const text = forbiddenText(failure, flat);
  if (text) return faultOf(failure, 'notContaining', { text });

  const { required = [], properties = {} } = flat;
  const named = new Set([...required, ...Object.keys(properties)]);
  const keys = isRecord(value) ? [...named].filter((key) => key in value) : [];
  if (!keys.length) return faultOf(failure, 'ruledOut');
  const [first] = keys;
  const path = childPath(visit, first);
  const testsValues = keys.some((key) => Object.hasOwn(properties, key));
  if (keys.length > 1) {
    const fields = all(keys.map((key) => propertyName(visit, key)));
    return faultOf(failure, testsValues ? 'notCombined' : 'notTogether', { fields }, path);
  }
  if (!testsValues) return faultOf(failure, 'empty', {}, path);
  return matchFault({ ...failure, visit: enter(visit, 'not', {}, first) }, properties[first]);
}

export function notFaults(failure: Failure, { allowsExtra }: Explainer): Fault[] {
  const { schema, value, path } = failure.visit;
  if (allowsNothing(schema)) return allowsExtra(path) ? [] : [forbiddenFault(failure)];
  const forbidden = schema.not!;
  // "Neither this nor that" is a fault for each one that matches.
  const parts = forbidden.anyOf?.filter((part) => !checkJson(value, part, true)?.length);
  return (parts?.length ? parts : [forbidden]).map((part) => matchFault(failure, part));
}
