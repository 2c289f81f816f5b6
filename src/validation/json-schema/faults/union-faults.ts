// Explains a failed `anyOf` or `oneOf` by one of its branches, or by what they have in common.
import type { Model } from '../../../model/access.js';
import { isRecord } from '../../../model/compare.js';
import { allowsNothing, constantsOf, includesValue, propertyOf } from '../constants.js';
import { flatten } from '../flatten.js';
import type { Schema } from '../schema.js';
import { faultOf, type Explainer, type Failure, type Fault } from './fault.js';
import { all, either, propertyName } from './phrases.js';
import { choiceFault, missingFaults, typeFault } from './value-faults.js';
import { childPath, enter, flatsAt, flatsOfProperty, type Visit } from './visit.js';

interface Trial {
  branch: Schema;
  faults: Fault[];
}

const branchesOf = ({ visit, keyword }: Failure): Schema[] => visit.schema[keyword] as Schema[];

const jsonTypeOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;

/** The types that a branch allows, if it limits them. */
const typesOf = (branch: Schema): string[] | undefined => constantsOf(branch)?.map(jsonTypeOf) ?? flatten(branch).types;

function fitsType(branch: Schema, value: unknown): boolean {
  if (value instanceof Date && flatten(branch)['x-date-object']) return true;
  const types = typesOf(branch)?.map((type) => (type === 'integer' ? 'number' : type));
  return types?.includes(jsonTypeOf(value)) ?? true;
}

function tryBranch({ visit, keyword }: Failure, branch: Schema, explainer: Explainer): Trial {
  return { branch, faults: explainer.faultsAt(enter(visit, keyword, branch)) };
}

/** The faults of the branch that the discriminator picks, or else of the discriminator. Nothing if there is none. */
function discriminatedFaults(failure: Failure, branches: Schema[], explainer: Explainer): Fault[] | undefined {
  const { visit, keyword } = failure;
  const key = flatten(visit.schema).chosenBy;
  if (key === undefined || !isRecord(visit.value)) return undefined;
  const listed = branches.map((branch) => constantsOf(propertyOf(branch, key)));
  // The discriminator is that of another union in the same schema.
  if (!listed.every((values) => !!values)) return undefined;

  const given = visit.value[key];
  if (given === undefined)
    return [{ ...faultOf(failure, 'requiredChoice', {}, childPath(visit, key)), missingKey: key }];
  const picked = branches.filter((_, index) => includesValue(listed[index], given));
  if (!picked.length) return [choiceFault({ visit: enter(visit, keyword, {}, key), keyword: 'enum' }, listed.flat())];
  return picked.length === 1 ? tryBranch(failure, picked[0], explainer).faults : undefined;
}

/** The keys that every group has, and each group without them. */
function splitCommon(groups: string[][]): { common: string[]; alternatives: string[][] } {
  const common = groups[0].filter((key) => groups.every((group) => group.includes(key)));
  return { common, alternatives: groups.map((group) => group.filter((key) => !common.includes(key))) };
}

/** It is placed on the first of the fields, so that the summary can link to it. */
function alternativesFault(failure: Failure, key: 'fillInOne' | 'fillInOnlyOne', alternatives: string[][]): Fault {
  const { visit } = failure;
  const fields = either(alternatives.map((keys) => all(keys.map((each) => propertyName(visit, each)))));
  return faultOf(failure, key, { fields }, childPath(visit, alternatives[0][0]));
}

/** Whether a branch has no fields of its own, and would pass if more of those around it were filled in. */
function onlyLacksFields(visit: Visit, { branch, faults }: Trial): boolean {
  const around = flatsAt(visit);
  return (
    faults.every((fault) => fault.missingKey !== undefined && fault.visit.path === visit.path) &&
    Object.keys(flatten(branch).properties ?? {}).every((key) => flatsOfProperty(around, key).length)
  );
}

function lackingFaults(failure: Failure, trials: Trial[]): Fault[] {
  const { common, alternatives } = splitCommon(trials.map(({ faults }) => faults.map((fault) => fault.missingKey!)));
  const faults = common.flatMap((key) => missingFaults(failure.visit, key));
  const needsMore = alternatives.every((keys) => keys.length);
  return needsMore ? [...faults, alternativesFault(failure, 'fillInOne', alternatives)] : faults;
}

/** Of the branches with the fewest faults, the one that knows most of the value's keys. */
function closest(trials: Trial[], value: unknown): Trial {
  const knownKeys = ({ branch }: Trial): number =>
    isRecord(value) ? Object.keys(flatten(branch).properties ?? {}).filter((key) => key in (value as Model)).length : 0;
  return trials.sort((a, b) => a.faults.length - b.faults.length || knownKeys(b) - knownKeys(a))[0];
}

export function noMatchFaults(failure: Failure, explainer: Explainer): Fault[] {
  const { visit } = failure;
  const possible = branchesOf(failure).filter((branch) => !allowsNothing(branch));
  const constants = possible.flatMap((branch) => constantsOf(branch) ?? []);
  const isChoice = (branch: Schema): boolean => !!constantsOf(branch) || `${typesOf(branch)}` === 'null';
  // A listed value can still fail another keyword of its branch.
  const isUnlisted = !includesValue(constants, visit.value);
  if (isUnlisted && possible.every(isChoice)) return [choiceFault(failure, constants)];

  const chosenBranches = explainer.chosenAt?.(visit.path);
  const chosen = possible.find((branch) => chosenBranches?.includes(branch));
  if (chosen) return tryBranch(failure, chosen, explainer).faults;

  const fitting = possible.filter((branch) => fitsType(branch, visit.value));
  if (!fitting.length)
    return [
      typeFault(
        failure,
        possible.flatMap((branch) => typesOf(branch)!),
      ),
    ];
  const discriminated = discriminatedFaults(failure, fitting, explainer);
  if (discriminated) return discriminated;

  const trials = fitting.map((branch) => tryBranch(failure, branch, explainer));
  // What failed in that branch is excused: see `allowsExtra` and `isServerFilled`.
  if (trials.some(({ faults }) => !faults.length)) return [];
  if (trials.length > 1 && trials.every((trial) => onlyLacksFields(visit, trial)))
    return lackingFaults(failure, trials);
  const { branch, faults } = closest(trials, visit.value);
  return isUnlisted && isChoice(branch) ? [choiceFault(failure, constants)] : faults;
}

export function severalMatchesFaults(failure: Failure, explainer: Explainer): Fault[] {
  const { value } = failure.visit;
  const matching = branchesOf(failure).filter((branch) => !tryBranch(failure, branch, explainer).faults.length);
  if (!isRecord(value) || matching.length < 2) return [faultOf(failure, 'fitsSeveral')];
  const discriminated = discriminatedFaults(failure, matching, explainer);
  if (discriminated?.length) return discriminated;

  const { alternatives } = splitCommon(matching.map((branch) => flatten(branch).required ?? []));
  const canLeaveOut = alternatives.every((keys) => keys.length);
  return [canLeaveOut ? alternativesFault(failure, 'fillInOnlyOne', alternatives) : faultOf(failure, 'fitsSeveral')];
}
