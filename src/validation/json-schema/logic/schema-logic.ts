import type { Model } from '../../../model/access.js';
import { toSchemaTypes, type ValueSource } from '../../conversion/to-schema-types.js';
import { Declarations } from '../../logic/declarations.js';
import type { LogicField } from '../../logic/logic-field.js';
import type { OwnLogic, RunFields } from '../../logic/own-logic.js';
import { expressionKeysOf } from '../../logic/plan.js';
import type { LogicRun } from '../../logic/run-plan.js';
import type { WorkMeter } from '../../logic/work-meter.js';
import { OPEN_SESSION } from '../../session.js';
import type { Shape } from '../../shapes/shape.js';
import { flatten } from '../flatten.js';
import { JsonSchemaSession } from '../json-schema-session.js';
import { withKeys } from '../key-steps.js';
import type { Schema } from '../schema.js';
import { asChecked } from './applying-branches.js';
import { checkOutline, outlineLogic } from './outline.js';
import { Survey } from './survey.js';

/** A branch may compute a value that another branch depends on. One that undoes its own condition never settles. */
const MAX_ROUNDS = 8;

const hasSameBranches = (a: Survey, b: Survey): boolean =>
  a.branched.length === b.branched.length && a.branched.every((flat, index) => flat === b.branched[index]);

/** The conditions, rules and computed values that a schema has in its `x-` keywords. */
export class SchemaLogic implements OwnLogic {
  readonly shapes: Shape[];
  readonly certainFields: readonly LogicField[];
  readonly #schema: Schema;
  readonly #outlinedPatterns: Set<string>;

  /** Throws for a cycle, and for a schema that is not an object's. */
  constructor(schema: Schema, shapes: Shape[]) {
    const { type, prefixItems } = flatten(schema);
    if (type === 'array' || prefixItems) throw new TypeError('A schema with logic must describe an object at "#".');
    const fields = outlineLogic(schema);
    checkOutline(fields, new Declarations(fields, shapes, undefined));
    this.shapes = shapes;
    this.certainFields = fields.filter(({ branches }) => !branches.length);
    this.#schema = schema;
    this.#outlinedPatterns = new Set(fields.map(({ steps }) => steps.join('.')));
  }

  /** Branches depend on what the logic leaves, and the logic on the branches, so it runs until the two agree. */
  apply<Run extends LogicRun>(
    given: Model,
    source: ValueSource,
    meter: WorkMeter,
    runFields: RunFields<Run>,
  ): (Run & { model: Model }) | undefined {
    let survey = this.#survey(given, given, source, meter);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const unforeseen = survey.fields.filter(({ steps }) => !this.#outlinedPatterns.has(steps.join('.')));
      meter.countExpressions(unforeseen.flatMap(expressionKeysOf).length);
      const run = runFields(survey.model, survey.fields);
      if (!run) return undefined;
      const model = survey.hasSpelledKeys ? withKeys(survey.model) : survey.model;
      const next = survey.branched.length ? this.#survey(given, model, source, meter) : survey;
      if (hasSameBranches(survey, next)) {
        for (const finding of survey.wrongShapes) {
          if (!run.dropped.has(finding.path)) run.findings.set(finding.path, finding);
        }
        return { ...run, model };
      }
      survey = next;
    }
    return undefined;
  }

  restOfCheck(isOut: (path: string) => boolean): { [OPEN_SESSION](source: ValueSource): JsonSchemaSession } {
    return { [OPEN_SESSION]: (source) => new JsonSchemaSession(this.#schema, this.shapes, source, isOut) };
  }

  /** Surveys the given model, with the branches that apply to `deciding`. */
  #survey(given: Model, deciding: Model, source: ValueSource, meter: WorkMeter): Survey {
    let checked: unknown;
    const check = (): unknown => {
      meter.countCopy(deciding);
      const typed = toSchemaTypes(withKeys(deciding), this.shapes, source);
      return asChecked(this.#schema, typed, source === 'data' ? typed : undefined);
    };
    return new Survey(this.#schema, given, () => (checked ??= check()), meter);
  }
}
