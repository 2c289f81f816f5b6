import { isTrue } from '../../expressions/values.js';
import { setAt, type Model } from '../../model/access.js';
import { clone, isBlank } from '../../model/compare.js';
import { lineage, parsePath } from '../../model/path.js';
import type { SubmissionLimits } from '../limits.js';
import type { RestoredModel, Unreadable } from '../restore-model.js';
import type { Shape } from '../../validation/shapes/shape.js';
import { SubmissionError } from '../submission-error.js';
import { Declarations } from './declarations.js';
import { DroppedPaths } from './dropped-paths.js';
import { isUnanswered, requiredMessage, ruleMessage } from './field-errors.js';
import { placesOf, type Place } from './places.js';
import { planLogic, refuseCycles, type Plan, type Task } from './plan.js';
import { readLogic, type LogicField } from './read-logic.js';
import { warnOfUnknownNames } from './unknown-names.js';
import { WorkMeter } from './work-meter.js';
import { clearWrongShapes, NO_LIMITS } from './wrong-shapes.js';

export interface LogicOutcome {
  dropped: DroppedPaths;
  /** The messages of `requiredIf` and `rule`, by path. */
  errors: Map<string, string>;
  /** What could not be read, without the fields whose posted value does not count. */
  unreadable: Unreadable[];
}

/** The `logic` of one call. Making it throws for any mistake in the logic, and needs no body. */
export class FormLogic {
  readonly declared: Declarations;
  readonly #fields: LogicField[];

  constructor(given: unknown, shapes: Shape[], defaults: unknown) {
    this.#fields = readLogic(given);
    this.declared = new Declarations(this.#fields, shapes, defaults);
    refuseCycles(planLogic(this.#fields, { has: (pattern) => this.declared.has(pattern) }));
  }

  /** Drops the hidden fields from the model and writes the computed ones, in place. Then it checks the rules. */
  apply({ model, unreadable }: RestoredModel, limits: SubmissionLimits, locale: string): LogicOutcome {
    const meter = new WorkMeter(limits);
    const plan = this.#planFor(model, meter);
    warnOfUnknownNames(plan, model, this.declared);
    const fieldSteps = this.#fields.map(({ steps }) => steps);
    const wrongShapes = clearWrongShapes(model, plan, fieldSteps, this.declared);
    const dropped = new DroppedPaths(model, this.declared);
    const computed = new Set<string>();
    const errors = new Map<string, string>();

    function* eachPlace(...keys: Task['key'][]): Generator<[Task, Place, evaluate: () => unknown]> {
      for (const task of plan.order.filter(({ key }) => keys.includes(key))) {
        for (const place of placesOf(model, task.field.steps)) {
          meter.startEvaluation();
          if (!dropped.has(place.path)) yield [task, place, () => task.expression.evaluate(model, place.row)];
        }
      }
    }

    for (const [{ key }, { path }, evaluate] of eachPlace('showIf', 'disabledIf', 'compute')) {
      const result = evaluate();
      if (key === 'compute') {
        meter.countCopy(result);
        setAt(model, path, isBlank(result) ? null : clone(result), NO_LIMITS);
        computed.add(path);
      } else if (key === 'showIf' ? !isTrue(result) : isTrue(result)) {
        dropped.drop(path);
      }
    }
    for (const [{ field }, place, evaluate] of eachPlace('requiredIf')) {
      const isNo = place.value === false && this.declared.isYesOrNo(field.steps);
      if (isNo || !isUnanswered(place.value) || !isTrue(evaluate())) continue;
      errors.set(place.path, requiredMessage(field.logic, place, this.declared.typesAt(field.steps), locale));
    }
    for (const [{ field }, place, evaluate] of eachPlace('rule')) {
      if (isBlank(place.value) || errors.has(place.path) || isTrue(evaluate())) continue;
      errors.set(place.path, ruleMessage(field.logic, place, locale));
    }
    dropped.trimLists();

    const counts = ({ path }: Unreadable): boolean =>
      !dropped.has(path) && !lineage(path).some((each) => computed.has(each));
    const misshapen = wrongShapes.map((path) => ({ path, sent: null, isNumber: false }));
    return { dropped, errors, unreadable: [...unreadable, ...misshapen].filter(counts) };
  }

  /** The body decides what a name means only where the author has declared it in none of the places it could be. */
  #planFor(model: Model, meter: WorkMeter): Plan {
    const posted = new Map<string, boolean>();
    const isDeclared = (pattern: string): boolean => this.declared.has(pattern);
    function isPosted(pattern: string): boolean {
      if (!posted.has(pattern)) {
        const places = placesOf(model, parsePath(pattern));
        posted.set(
          pattern,
          places.some(({ value }) => value !== undefined),
        );
      }
      return posted.get(pattern)!;
    }
    const plan = planLogic(this.#fields, {
      has: (pattern, candidates) => (candidates.some(isDeclared) ? isDeclared(pattern) : isPosted(pattern)),
      wrap: (run, framesRead) => meter.wrap(run, framesRead),
    });
    // The logic has no cycle by itself, so a key that was added to a row has made this one.
    for (const task of plan.cycles.keys()) throw new SubmissionError('wrongShape', { label: task.field.name });
    return plan;
  }
}
