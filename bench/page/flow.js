// The flow that every contestant of ../flow.js builds.
import { fields } from './fields.js';

export const STEP_COUNT = 10;
export const HIDING_ANSWER = 'none';

/** Each step's first field is required. Every second field shows only while that one is not `HIDING_ANSWER`. */
export function flowOf(count) {
  const all = fields(count);
  const size = count / STEP_COUNT;
  return Array.from({ length: STEP_COUNT }, (_, step) => ({
    name: `step${step}`,
    label: `Part ${step + 1}`,
    fields: all.slice(step * size, (step + 1) * size).map((field, index, [first]) => ({
      ...field,
      required: index === 0,
      dependsOn: index % 2 ? first.name : undefined,
    })),
  }));
}
