import { childOf, type Model } from '../model/access.js';
import { hasParts, isEqual, isRecord } from '../model/compare.js';
import { formatPath, toSegment, type Segment } from '../model/path.js';
import type { Baseline } from './baseline.js';
import type { FormState } from './form-state.js';

interface Difference {
  steps: Segment[];
  /** It only goes along with other changes: a total, a default that has come into the form, a blank that has left. */
  isSideEffect: boolean;
}

const isEmpty = (value: unknown): boolean => value == null || value === '' || isEqual(value, []);

/** The keys to compare two values by. There are none if either is a single value, or only one is a list. */
function keysOfBoth(before: unknown, now: unknown): Set<string> | undefined {
  const both = [before ?? undefined, now].filter((value) => value !== undefined);
  if (!both.length || !both.every(hasParts) || Array.isArray(both[0]) !== Array.isArray(both.at(-1))) return undefined;
  return new Set(both.flatMap((value) => Object.keys(value)));
}

/** Copies one changed value into `changes`. A list is copied whole, and what the model lacks is `null`. */
function copyChange(changes: Model, model: Model, [step, ...rest]: Segment[]): void {
  const value = childOf(model, step);
  if (!rest.length || !isRecord(value)) {
    changes[step] = value ?? null;
    return;
  }
  if (!Object.hasOwn(changes, step)) changes[step] = {};
  copyChange(changes[step] as Model, value, rest);
}

/** Compares a form's values with those last loaded or successfully sent. */
export class UnsavedChanges {
  readonly #state: FormState;
  /** Where a change was last found. While it is still there, a keystroke need not read the rest of the form. */
  #lastFound?: Segment[];

  constructor(state: FormState) {
    this.#state = state;
  }

  get exist(): boolean {
    const state = this.#state;
    state.host?.refresh();
    const findAt = (steps: Segment[]): Segment[] | undefined => {
      for (const difference of this.#differencesAt(steps)) if (!difference.isSideEffect) return difference.steps;
      return undefined;
    };
    this.#lastFound = (this.#lastFound && findAt(this.#lastFound)) ?? findAt([]);
    return !!this.#lastFound;
  }

  get values(): Model {
    const changes: Model = {};
    if (!this.exist) return changes;
    const { model } = this.#state;
    for (const { steps } of this.#differencesAt([])) copyChange(changes, model, steps);
    return changes;
  }

  #differencesAt(steps: Segment[]): Iterable<Difference> {
    const state = this.#state;
    const { baseline } = state.saved;
    const path = formatPath(steps);
    const field = state.fields.get(path);
    const model = state.peek(field?.binding ? [field] : path ? [] : state.fields.bound);
    const [before, now] = [baseline.model, model].map((each) => steps.reduce<unknown>(childOf, each));
    return this.#compare(before, now, steps, baseline, new Set());
  }

  /** `seen` has the objects that have been entered, as records may be linked in a cycle. */
  *#compare(
    before: unknown,
    now: unknown,
    steps: Segment[],
    baseline: Baseline,
    seen: Set<unknown>,
  ): Iterable<Difference> {
    const { fields, saved } = this.#state;
    const path = formatPath(steps);
    const wasAbsent = baseline.wasAbsent(path);
    const hasLeft = now === undefined;
    if (hasLeft && (before === undefined || wasAbsent)) return;
    if (typeof steps.at(-1) === 'number' && (hasLeft || before === undefined)) {
      if (!hasLeft || !saved.isSpareRow(path)) yield { steps, isSideEffect: false };
      return;
    }

    const field = path ? fields.get(path) : undefined;
    const isDerived = field?.origin === 'derived';
    const keys = !field?.binding && !isDerived && keysOfBoth(before, now);
    if (keys) {
      if (seen.has(now ?? before)) return;
      seen.add(now ?? before);
      for (const key of keys) {
        const step = path ? toSegment(key) : key;
        yield* this.#compare(childOf(before, key), childOf(now, key), [...steps, step], baseline, seen);
      }
    } else if (!isEqual(before, now) && !(before == null && isEmpty(now))) {
      yield { steps, isSideEffect: isDerived || (hasLeft && isEmpty(before)) };
    } else if (wasAbsent && !isEmpty(now)) {
      yield { steps, isSideEffect: true };
    }
  }
}
