import { validate, type OutputUnit } from '@cfworker/json-schema';
import type { Schema } from './schema.js';

/** Schemas that each apply the next twice take exponential time, so a check may take only so many steps. */
const STEPS = 20_000;
const STEPS_PER_CHARACTER = 20;

export const TOO_MANY_STEPS = `The schema is past the limit of ${STEPS} steps for a check, and ${STEPS_PER_CHARACTER} more for each character of the model.`;

const OUT_OF_STEPS = new Error(TOO_MANY_STEPS);
let step: (() => void) | undefined;

/** The validator has no hook for its steps, but asks each schema that it enters for a `$ref`. None has one left. */
const counted = {
  get $ref(): undefined {
    return void step?.();
  },
};

export const createCounted = (): Schema => Object.create(counted);

/** Gives what is wrong with a value, or nothing if finding out would take too long. */
export function checkValue(value: unknown, schema: Schema, stopsEarly: boolean): OutputUnit[] | undefined {
  let taken = 0;
  let extra: number | undefined;
  step = () => {
    if (++taken > STEPS && taken > STEPS + (extra ??= JSON.stringify(value).length * STEPS_PER_CHARACTER)) {
      throw OUT_OF_STEPS;
    }
  };
  try {
    return validate(value, schema as object, '2020-12', {}, stopsEarly).errors;
  } catch (error) {
    if (error === OUT_OF_STEPS) return undefined;
    throw error;
  } finally {
    step = undefined;
  }
}
