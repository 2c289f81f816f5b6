import { PATH_LIMITS, type Segment } from '../model/path.js';
import { SubmissionError } from './submission-error.js';

export interface SubmissionLimits {
  /** Bytes in a request's body, files included. 10,000,000 by default. */
  bodySize: number;
  /** Values, groups and rows in the model. 100,000 by default. */
  entries: number;
  /** Messages in a result's `errors`, and in its `warnings`. 5,000 by default. */
  errors: number;
  /** Steps in a path. 32 by default. */
  pathDepth: number;
  /** The highest index in a list. 10,000 by default. */
  listIndex: number;
  /** Characters in a name. 1,000 by default. */
  nameLength: number;
}

const DEFAULT_LIMITS: SubmissionLimits = {
  ...PATH_LIMITS,
  bodySize: 10_000_000,
  entries: 100_000,
  errors: 5000,
  nameLength: 1000,
};

/** Fills in the defaults. A limit that is no number throws, as no amount would ever compare as past it. */
export function resolveLimits(given: Partial<SubmissionLimits> = {}): SubmissionLimits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, limit] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name)) throw new TypeError(`There is no limit called "${name}".`);
    if (limit === undefined) continue;
    if (typeof limit !== 'number' || !(limit >= 0)) {
      throw new TypeError(`The limit "${name}" must be a number, 0 or more.`);
    }
    limits[name as keyof SubmissionLimits] = limit;
  }
  return limits;
}

const LIMIT_MESSAGES = {
  bodySize: 'bodyTooLarge',
  entries: 'tooManyEntries',
  errors: 'tooManyErrors',
  pathDepth: 'pathTooDeep',
  listIndex: 'indexTooHigh',
  nameLength: 'nameTooLong',
} as const;

export function limitError(limits: SubmissionLimits, name: keyof SubmissionLimits): SubmissionError {
  return new SubmissionError(LIMIT_MESSAGES[name], { limit: limits[name] });
}

export function enforceLimit(limits: SubmissionLimits, name: keyof SubmissionLimits, amount: number): void {
  if (amount > limits[name]) throw limitError(limits, name);
}

/** Looking for a key that is not there takes time but no memory, so it counts for a part of an entry. */
const LOOKUPS_PER_ENTRY = 2;

export function enforceLookups(limits: SubmissionLimits, lookups: number): void {
  enforceLimit(limits, 'entries', lookups / LOOKUPS_PER_ENTRY);
}

/** JSON names a group once, but each value in it has the whole path in memory. */
const PATH_CHARACTERS_PER_ENTRY = 200;

export function enforcePathsLength(limits: SubmissionLimits, characters: number): void {
  enforceLimit(limits, 'entries', characters / PATH_CHARACTERS_PER_ENTRY);
}

export function enforceStepLimits(limits: SubmissionLimits, step: Segment): void {
  if (step === '__proto__') throw new SubmissionError('nameReserved');
  if (typeof step === 'number') enforceLimit(limits, 'listIndex', step);
  else enforceLimit(limits, 'nameLength', step.length);
}
