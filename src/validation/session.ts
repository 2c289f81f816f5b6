import type { Model } from '../model/access.js';
import type { Finding } from '../messages/finding.js';
import type { Shape } from './shapes/shape.js';
import type { ValidateOptions } from './validator.js';

/** The key of a validator's method that opens a session of its own kind. It may come from another bundle. */
export const OPEN_SESSION: unique symbol = Symbol.for('lumeo.openSession');

/** The async part of a verdict. The form decides when it starts, and its result replaces the verdict's findings. */
export type Job = (signal: AbortSignal) => Promise<Finding[]>;

/** The present result of one part of a validator, such as one chain of rules for one path. */
export interface Verdict {
  /** Identifies that part. A later verdict with the same key replaces this one. */
  key: unknown;
  /** The field that shows as pending while the job runs, or `''` for a job about the whole model. */
  path: string;
  findings: Finding[];
  /** The same function as last time means that nothing it read has changed, so the form keeps its run or its result. */
  job?: Job;
  /** What is left of the job when its async rules are taken as passed, if anything is: the rules that depend on them. */
  jobIfSkipped?: Job;
  /** The job's work has begun already, so debouncing it would save nothing. */
  started?: boolean;
}

export interface SessionOptions extends ValidateOptions {
  locale: string;
}

/** A validator in use by one form. It may remember earlier runs, so that an edit checks only what it affects. */
export interface Session {
  /**
   * With `changed`, returns the verdicts that those paths affect. Without it, returns all of them, and the form drops
   * any earlier verdict that is not among them.
   * The model is the form's working copy: it is changed in place between calls, and must not be written to.
   */
  update(model: Model, options: SessionOptions, changed?: readonly string[]): Verdict[];
  /** `update` gives the same verdicts when it is told which paths have come, gone or moved as when it runs every rule. */
  readonly followsMoves?: boolean;
  /** Whether the field should show the required mark. Asked after each update, for the paths of its verdicts. */
  requires?(path: string): boolean;
  /** What a schema made of the model, after an update or job that found no errors. */
  output?: unknown;
  /** What a schema takes, for a session that converts the values to that. */
  shapes?: Shape[];
  /** Runs every rule and remembers nothing, which is faster for a caller that validates only once. */
  runOnce?(model: Model, options: SessionOptions, signal?: AbortSignal): Finding[] | Promise<Finding[]>;
}
