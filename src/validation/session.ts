import type { Model } from '../model/access.js';
import type { Finding } from '../messages/finding.js';
import type { ValidateOptions } from './validator.js';

/** The slow part of a verdict. The form decides when it starts, and its answer replaces the verdict's findings. */
export type Job = (signal: AbortSignal) => Promise<Finding[]>;

/** What one unit of a validator, such as one chain of rules for one path, finds now. */
export interface Verdict {
  /** Identifies the unit. A later verdict with the same key replaces this one. */
  key: unknown;
  /** The field that shows as pending while the job runs, or `''` for a job about the whole model. */
  path: string;
  findings: Finding[];
  /** Giving the same function again means that nothing it read has changed: its run or answer is kept. */
  job?: Job;
  /** The job's question has been asked already, so waiting to collect it would save nothing. */
  started?: boolean;
}

export interface SessionOptions extends ValidateOptions {
  locale: string;
}

/** One form's running conversation with its validator. */
export interface Session {
  /**
   * With `changed`, gives the verdicts that those paths affect. Without, gives all, and units left out are dropped.
   * The model is the form's working copy: it is changed in place between calls, and must not be written to.
   */
  update(model: Model, options: SessionOptions, changed?: readonly string[]): Verdict[];
  /** Whether the field should show the required mark. Asked after each update, for the paths of its verdicts. */
  requires?(path: string): boolean;
  /** What a schema made of the model, after an update or job that found no errors. */
  output?: unknown;
  /** Everything at once and with no bookkeeping, for a caller that will not ask again. */
  runOnce?(model: Model, options: SessionOptions, signal?: AbortSignal): Finding[] | Promise<Finding[]>;
}
