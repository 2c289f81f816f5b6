import { toPattern } from '../../expressions/scope.js';
import { wordFinding } from '../../messages/finding.js';
import type { Model } from '../../model/access.js';
import { lineage, parsePath } from '../../model/path.js';
import { Declarations } from '../../validation/logic/declarations.js';
import type { DroppedPaths } from '../../validation/logic/dropped-paths.js';
import type { LogicField } from '../../validation/logic/logic-field.js';
import type { OwnLogic } from '../../validation/logic/own-logic.js';
import { placesOf } from '../../validation/logic/places.js';
import { planLogic, planRun, refuseCycles, type NamesOf } from '../../validation/logic/plan.js';
import { runPlan, type LogicRun } from '../../validation/logic/run-plan.js';
import { warnOfUnknownNames } from '../../validation/logic/unknown-names.js';
import { WorkMeter } from '../../validation/logic/work-meter.js';
import type { Shape } from '../../validation/shapes/shape.js';
import type { SubmissionLimits } from '../limits.js';
import type { RestoredModel, Unreadable } from '../restore-model.js';
import { SubmissionError } from '../submission-error.js';
import { readLogic } from './read-logic.js';
import { clearWrongShapes } from './wrong-shapes.js';

export interface LogicOutcome {
  /** Without the hidden fields, and with the computed ones. */
  model: Model;
  dropped: DroppedPaths;
  /** The messages of `requiredIf` and `rule`, by path. */
  errors: Map<string, string>;
  /** What could not be read, without the fields whose posted value does not count. */
  unreadable: Unreadable[];
  /** These stand in for a validator whose own logic has now been applied. */
  check?: object;
  checkOfSlices?: object;
}

type Run = LogicRun & { model: Model; wrongShapes: string[] };

function checksAfter(ownLogic: OwnLogic, dropped: DroppedPaths): Pick<LogicOutcome, 'check' | 'checkOfSlices'> {
  let patterns: Set<string> | undefined;
  return {
    check: ownLogic.restOfCheck((path) => dropped.has(path)),
    // A slice numbers its rows afresh.
    checkOfSlices: ownLogic.restOfCheck((path) => (patterns ??= dropped.patterns()).has(toPattern(path))),
  };
}

/** The `logic` of one call, and its validator's. Making it throws for any mistake in the logic, and needs no body. */
export class FormLogic {
  readonly declared: Declarations;
  readonly #fields: LogicField[];
  readonly #ownLogic: OwnLogic | undefined;
  readonly #declare: (fields: LogicField[]) => Declarations;

  constructor(given: unknown, ownLogic: OwnLogic | undefined, shapes: Shape[], defaults: unknown) {
    this.#fields = given === undefined ? [] : readLogic(given);
    this.#ownLogic = ownLogic;
    this.#declare = (fields) => new Declarations(fields, shapes, defaults);
    this.declared = this.#declare(this.#fields);
    if (!this.#fields.length) return;
    const fields = [...this.#fields, ...(ownLogic?.certainFields ?? [])];
    refuseCycles(planLogic(fields, () => ({ has: (pattern) => this.declared.has(pattern) })));
  }

  /** May change the given model. Gives nothing if the validator's logic goes round in circles for these values. */
  apply(restored: RestoredModel, limits: SubmissionLimits, locale: string): LogicOutcome | undefined {
    const meter = new WorkMeter(limits.entries);
    const ownLogic = this.#ownLogic;
    const run = ownLogic
      ? ownLogic.apply(restored.model, restored.source, meter, (model, fields) => this.#run(model, fields, meter))
      : this.#run(restored.model, [], meter);
    if (!run) return undefined;

    const { model, dropped, computed, findings, wrongShapes } = run;
    const wording = { locale, labelOf: () => undefined };
    const counts = ({ path }: Unreadable): boolean =>
      !dropped.has(path) && !lineage(path).some((each) => computed.has(each));
    const misshapen = wrongShapes.map((path) => ({ path, sent: null, isNumber: false }));
    return {
      model,
      dropped,
      errors: new Map(Array.from(findings, ([path, finding]) => [path, wordFinding(finding, wording)])),
      unreadable: [...restored.unreadable, ...misshapen].filter(counts),
      ...(ownLogic && checksAfter(ownLogic, dropped)),
    };
  }

  #run(model: Model, validatorFields: LogicField[], meter: WorkMeter): Run | undefined {
    const fields = [...this.#fields, ...validatorFields];
    const declared = this.#declare(fields);
    const plan = planRun(fields, namesIn(model, declared), meter);
    if (plan.cycles.size && validatorFields.length) return undefined;
    // The logic has no cycle by itself, so a key that was added to a row has made this one.
    for (const task of plan.cycles.keys()) throw new SubmissionError('wrongShape', { label: task.field.name });

    const givenTasks = plan.order.filter(({ field }) => !field.targets);
    warnOfUnknownNames(givenTasks, model, declared);
    const givenSteps = this.#fields.map(({ steps }) => steps);
    const wrongShapes = clearWrongShapes(model, givenTasks, givenSteps, declared);
    return { ...runPlan(plan, model, declared, meter), model, wrongShapes };
  }
}

/**
 * The body decides what a name means only where the author has declared it in none of the places it could be.
 * In a schema's own logic it never does, as the schema declares its fields.
 */
function namesIn(model: Model, declared: Declarations): NamesOf {
  const posted = new Map<string, boolean>();
  const isDeclared = (pattern: string): boolean => declared.has(pattern);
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
  return ({ targets }) => ({
    has: (pattern, candidates) => (targets || candidates.some(isDeclared) ? isDeclared(pattern) : isPosted(pattern)),
  });
}
