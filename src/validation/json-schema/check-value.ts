// Runs the validator with a limit on its steps. Schemas that each apply the next one twice would take exponential time.
import { format, validate, type OutputUnit } from '@cfworker/json-schema';
import { EXTRA_FORMATS } from './extra-formats.js';
import { toJsonValue } from './json-value.js';
import type { Schema } from './schema.js';

const BASE_STEPS = 20_000;
const STEPS_PER_CHARACTER = 20;

export const TOO_MANY_STEPS = `The schema is past the limit of ${BASE_STEPS} steps for a check, and ${STEPS_PER_CHARACTER} more for each character of the model.`;

/** Set only while a check runs. */
let countStep: (() => void) | undefined;

/**
 * The validator has no hook for its steps, but it reads `$ref` on each schema that it enters, so a
 * getter can count them.
 * `readSchema` has resolved every real `$ref` by then.
 */
const stepCounter = {
  get $ref(): undefined {
    countStep?.();
    return undefined;
  },
};

/** An empty schema that counts as a step whenever a check enters it. */
export const createCountedSchema = (): Schema => Object.create(stepCounter);

/** Most conditions test a property or two, and must not each cost a copy of the whole model. */
function onlyKeysTested(schema: Schema): string[] | undefined {
  const { properties = {}, required = [] } = schema;
  const testsOnlyThose = Object.keys(schema).every((keyword) => /^(type|properties|required)$/.test(keyword));
  return testsOnlyThose ? [...Object.keys(properties), ...required] : undefined;
}

/** Gives the validator's errors for a value, or `undefined` if the check ran out of steps. */
export function checkValue(value: unknown, schema: Schema, { firstErrorOnly = false } = {}): OutputUnit[] | undefined {
  return checkJson(toJsonValue(value, onlyKeysTested(schema)), schema, firstErrorOnly);
}

/** Like `checkValue`, for what `toJsonValue` has given. */
export function checkJson(value: unknown, schema: Schema, firstErrorOnly = false): OutputUnit[] | undefined {
  // The validator takes formats only through its table.
  Object.assign(format, EXTRA_FORMATS);
  let steps = 0;
  let limit: number | undefined;
  countStep = () => {
    steps++;
    if (steps <= BASE_STEPS) return;
    // Measuring the value takes time, and few checks get this far.
    limit ??= BASE_STEPS + JSON.stringify(value).length * STEPS_PER_CHARACTER;
    if (steps > limit) throw new RangeError(TOO_MANY_STEPS);
  };
  try {
    return validate(value, schema as object, '2020-12', {}, firstErrorOnly).errors;
  } catch {
    // A value that contains itself can exhaust the stack before the steps, and each engine has its own error for that.
    return undefined;
  } finally {
    countStep = undefined;
  }
}
