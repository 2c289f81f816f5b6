// Decides which branches of a schema apply to a value, and so whose logic does.
import { hasParts, isBlank, isRecord } from '../../../model/compare.js';
import { parsePath } from '../../../model/path.js';
import { isUnanswered } from '../../logic/field-errors.js';
import type { WorkMeter } from '../../logic/work-meter.js';
import { withBranches } from '../branches.js';
import { coerce } from '../coercion/coerce.js';
import { findingsFor } from '../findings.js';
import { flatten } from '../flatten.js';
import { keyOfStep } from '../key-steps.js';
import { merge } from '../merge.js';
import { PairCache } from '../pair-cache.js';
import type { Schema } from '../schema.js';
import { holdsLogic } from './keywords.js';
import { conditionalBranches, keysOfBranches, partSchema } from './part-schemas.js';

export interface Branched {
  /** The flat schema with the branches that apply. The same branches give the same object. */
  flat: Schema;
  /** The keys that only the other branches have. A form has no field for them. */
  strayKeys: string[];
}

const merged = /* @__PURE__ */ new PairCache();

/** A value as the check will see it: with its types, and without its blanks. */
export function asChecked(schema: Schema, value: unknown, loaded?: unknown): unknown {
  return coerce(schema, value, { path: '', loaded, target: 'validator' }).value;
}

export const hasBranches = ({ conditions, unions }: Schema): boolean =>
  !!conditions || !!unions?.some((branches) => branches.some(holdsLogic));

/** Whether logic may yet drop or replace what is at a path. */
function mayChange(branch: Schema, path: string): boolean {
  let flat = flatten(branch);
  return parsePath(path).some((step) => {
    flat = flatten(partSchema(flat, keyOfStep(`${step}`), flat.type === 'array') ?? {});
    return 'x-show-if' in flat || 'x-disabled-if' in flat || 'x-compute' in flat;
  });
}

/**
 * The branch that fits best, and each other that fits and knows an answer which those before it do not.
 * A field that logic may drop or compute does not count against its branch.
 */
function chooseFromUnion(branches: Schema[], value: unknown, meter: WorkMeter): { chosen: Schema[]; fits: boolean } {
  const answered = isRecord(value) ? Object.keys(value).filter((key) => !isUnanswered(value[key])) : [];
  const [best, ...others] = branches
    .map((branch) => {
      meter.countCopy(value);
      const findings = findingsFor(branch, asChecked(branch, value), () => false);
      meter.countPaths(1 + findings.length);
      const keys = new Set(keysOfBranches([branch]));
      const faults = findings.filter(({ path }) => !mayChange(branch, path)).length;
      return { branch, faults, known: answered.filter((key) => keys.has(key)) };
    })
    .sort(
      (a, b) => Math.sign(a.faults) - Math.sign(b.faults) || b.known.length - a.known.length || a.faults - b.faults,
    );
  const chosen = [best];
  for (const other of others) {
    const knowsMore = other.known.some((key) => !chosen.some(({ known }) => known.includes(key)));
    if (!other.faults && knowsMore) chosen.push(other);
  }
  return { chosen: chosen.map(({ branch }) => branch), fits: !best.faults };
}

/** `value` is as the check will see it. */
export function applyBranches(given: Schema, value: unknown, meter: WorkMeter): Branched {
  let flat = withBranches(given, value);
  const unionBranches: Schema[] = [];
  // A branch may bring unions of its own, so the list can grow during the loop.
  for (let index = 0; index < (flat.unions?.length ?? 0) && !isBlank(value); index++) {
    const branches = flat.unions![index];
    if (!branches.some(holdsLogic)) continue;
    const { chosen, fits } = chooseFromUnion(branches, value, meter);
    if (fits) unionBranches.push(...branches);
    for (const branch of chosen) {
      const before = flat;
      flat = withBranches(
        merged.get(before, branch, () => merge(before, flatten(branch))),
        value,
      );
    }
  }
  const keys = hasParts(value) ? keysOfBranches([...conditionalBranches(flat), ...unionBranches]) : [];
  return { flat, strayKeys: keys.filter((key) => !Object.hasOwn(flat.properties ?? {}, key)) };
}
