import type { Model } from '../../model/access.js';
import type { ValueSource } from '../conversion/to-schema-types.js';
import type { LogicField } from './logic-field.js';
import type { LogicRun } from './run-plan.js';
import type { WorkMeter } from './work-meter.js';

/** The key of a validator's `OwnLogic`. The validator may come from another bundle. */
export const OWN_LOGIC: unique symbol = /* @__PURE__ */ Symbol.for('lumeo.ownLogic');

/** Runs a validator's fields, and any of the caller's own, on a model in place. Gives nothing for a cycle. */
export type RunFields<Run extends LogicRun> = (model: Model, fields: LogicField[]) => Run | undefined;

/**
 * The logic that a validator has in it. A caller with logic of its own runs both as one, since each may read what the
 * other drops or computes.
 */
export interface OwnLogic {
  /** The fields whose logic applies whatever the values are. */
  readonly certainFields: readonly LogicField[];
  /** Applies the logic to a copy of the model. Gives nothing if it goes round in circles for these values. */
  apply<Run extends LogicRun>(
    model: Model,
    source: ValueSource,
    meter: WorkMeter,
    runFields: RunFields<Run>,
  ): (Run & { model: Model }) | undefined;
  /** A validator for a model that the logic has been applied to. It says nothing about the paths that are out. */
  restOfCheck(isOut: (path: string) => boolean): object;
}
