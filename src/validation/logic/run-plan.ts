import { isTrue } from '../../expressions/values.js';
import type { Finding } from '../../messages/finding.js';
import { setAt, type Model } from '../../model/access.js';
import { clone, isBlank } from '../../model/compare.js';
import { parsePath } from '../../model/path.js';
import type { Declarations } from './declarations.js';
import { DroppedPaths } from './dropped-paths.js';
import { isUnanswered, requiredFinding, ruleFinding } from './field-errors.js';
import type { ExpressionKey, LogicField } from './logic-field.js';
import { NO_LIMITS, placeAt, placesOf, type Place } from './places.js';
import type { Plan } from './plan.js';
import type { WorkMeter } from './work-meter.js';

export interface LogicRun {
  dropped: DroppedPaths;
  computed: Set<string>;
  /** The paths whose `requiredIf` is true. */
  required: Set<string>;
  /** The errors of `requiredIf` and `rule`, by path. */
  findings: Map<string, Finding>;
}

/** One expression at one of its places. */
interface Evaluation {
  field: LogicField;
  key: ExpressionKey;
  place: Place;
  members?: string[];
  evaluate(): unknown;
}

/** Drops the hidden fields from the model and writes the computed ones, in place. Then it checks the rules. */
export function runPlan(plan: Plan, model: Model, declared: Declarations, meter: WorkMeter): LogicRun {
  const dropped = new DroppedPaths(model, declared);
  const computed = new Set<string>();
  const required = new Set<string>();
  const findings = new Map<string, Finding>();

  function* evaluations(...keys: ExpressionKey[]): Generator<Evaluation> {
    for (const { field, key, expression } of plan.order.filter(({ key }) => keys.includes(key))) {
      const places = field.targets?.map(({ path }) => placeAt(model, path)) ?? placesOf(model, field.steps);
      for (const [index, place] of places.entries()) {
        meter.startEvaluation();
        if (dropped.has(place.path)) continue;
        const members = field.targets?.[index].members;
        yield { field, key, place, members, evaluate: () => expression.evaluate(model, place.row) };
      }
    }
  }

  function fieldsOf({ place, members }: Evaluation): Place[] {
    return members?.filter((path) => !dropped.has(path)).map((path) => placeAt(model, path)) ?? [place];
  }

  function requireAnswer({ logic, targets, steps: ownSteps }: LogicField, place: Place): void {
    required.add(place.path);
    const { path, value } = place;
    // A schema's groups have been taken apart into their fields, and its lists only need a row.
    const lacksAnswer = targets ? isBlank(value) || value === false : isUnanswered(value);
    if (!lacksAnswer) return;
    const steps = targets ? parsePath(path) : ownSteps;
    if (value === false && declared.isYesOrNo(steps)) return;
    findings.set(path, requiredFinding(logic, place, declared.typesAt(steps)));
  }

  for (const { key, place, evaluate } of evaluations('showIf', 'disabledIf', 'compute')) {
    const result = evaluate();
    if (key === 'compute') {
      meter.countCopy(result);
      setAt(model, place.path, isBlank(result) ? null : clone(result), NO_LIMITS);
      computed.add(place.path);
    } else if (key === 'showIf' ? !isTrue(result) : isTrue(result)) {
      dropped.drop(place.path);
    }
  }
  for (const evaluation of evaluations('requiredIf')) {
    if (isTrue(evaluation.evaluate())) for (const place of fieldsOf(evaluation)) requireAnswer(evaluation.field, place);
  }
  for (const evaluation of evaluations('rule')) {
    const fields = fieldsOf(evaluation);
    if (fields.every(({ value }) => isBlank(value))) continue;
    const [{ path }] = fields;
    if (findings.has(path) || isTrue(evaluation.evaluate())) continue;
    findings.set(path, ruleFinding(evaluation.field.logic, path, evaluation.place.path));
  }
  dropped.trimLists();
  return { dropped, computed, required, findings };
}
