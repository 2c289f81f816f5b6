import { setAt, type Model } from '../../model/access.js';
import { hasParts, isBlank } from '../../model/compare.js';
import type { Segment } from '../../model/path.js';
import { allows } from '../../validation/shapes/shape.js';
import type { Declarations } from '../../validation/logic/declarations.js';
import { NO_LIMITS, placesUnder, rootPlace } from '../../validation/logic/places.js';
import type { Task } from '../../validation/logic/plan.js';

function isRowStep(step: Segment): boolean {
  return step === '*' || typeof step === 'number';
}

/** Whether a step can be taken from a value. `length` suits a list and a text, and an object that may have that key. */
function suits(value: unknown, step: Segment, mayBeLengthKey: boolean): boolean {
  if (Array.isArray(value)) return isRowStep(step) || step === 'length';
  if (isBlank(value)) return true;
  if (step === 'length') return mayBeLengthKey || !hasParts(value);
  // An index may also be the key of an object, but then it is read all the same.
  return step !== '*' && hasParts(value);
}

/**
 * Finds what is no list where the logic has rows, and no object where it has keys. The logic would pass over such a
 * value, and leave what is in it unchecked. Each is replaced with `null`, and its path is returned.
 */
export function clearWrongShapes(
  model: Model,
  tasks: readonly Task[],
  fields: readonly Segment[][],
  declared: Declarations,
): string[] {
  const wrong: string[] = [];
  const checked = new Set<string>();

  function check(steps: readonly Segment[], namesLength: boolean): void {
    const id = [namesLength, ...steps].join('.');
    if (checked.has(id)) return;
    checked.add(id);
    let places = [rootPlace(model)];
    steps.forEach((step, depth) => {
      const mayBeLengthKey = !depth || (namesLength && !allows(declared.typesAt(steps.slice(0, depth)), 'array'));
      places = places.flatMap((place) => {
        if (suits(place.value, step, mayBeLengthKey)) return placesUnder(place, step);
        // A post cannot tell one ticked box of a group from a single value.
        const isListOfOne = depth === steps.length - 1 && isRowStep(step) && !hasParts(place.value);
        if (isListOfOne) {
          const value = [place.value];
          setAt(model, place.path, value, NO_LIMITS);
          return placesUnder({ ...place, value }, step);
        }
        wrong.push(place.path);
        setAt(model, place.path, null, NO_LIMITS);
        return [];
      });
    });
  }

  for (const steps of fields) check(steps, true);
  // `sum` and `count` read a list's length without naming it.
  for (const { reads, text } of tasks) for (const { steps } of reads) check(steps, text.includes('length'));
  return wrong;
}
