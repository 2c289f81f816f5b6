import type { Finding } from '../../../messages/finding.js';
import { isWithin } from '../../../model/path.js';
import { catalogueFinding } from '../catalogue-finding.js';
import type { Verdict } from '../../session.js';
import type { RequiredField } from './coerced.js';

type ErrorsByPath = Map<string, RequiredField['error']>;

/** The finding for a required field that is blank. */
export function requiredFindings({ path, error, message }: RequiredField): Finding[] {
  if (!error) return [];
  return [message ? { path, message } : catalogueFinding(path, error)];
}

/** Keeps track of which fields are required, and which of those are blank, from one edit to the next. */
export class RequiredFields {
  readonly #errors: ErrorsByPath = new Map();
  /** What the last `replace` took out, and the paths that it put in. */
  #removed: ErrorsByPath = new Map();
  #added = new Map<string, RequiredField>();

  has(path: string): boolean {
    return this.#errors.has(path);
  }

  hasError(path: string): boolean {
    return !!this.#errors.get(path);
  }

  /** The field stays required. */
  clearError(path: string): void {
    this.#errors.set(path, undefined);
  }

  /** Replaces all that is known at and under `parentPath`. */
  replace(parentPath: string, fields: RequiredField[]): void {
    this.#removed = new Map();
    this.#errors.forEach((error, path) => {
      if (!isWithin(path, parentPath)) return;
      this.#removed.set(path, error);
      this.#errors.delete(path);
    });
    for (const { path, error } of fields) this.#errors.set(path, error);
    this.#added = new Map(fields.map((field) => [field.path, field]));
  }

  /** A verdict for each field that the last `replace` gave. */
  allVerdicts(): Verdict[] {
    return [...this.#added.keys()].map((path) => this.#verdictAt(path));
  }

  /** A verdict for each field whose error, or whether it is required, has changed with the last `replace`. */
  changedVerdicts(): Verdict[] {
    const [before, now] = [this.#removed, this.#errors];
    return [...new Set([...this.#added.keys(), ...before.keys()])]
      .filter((path) => now.has(path) !== before.has(path) || now.get(path) !== before.get(path))
      .map((path) => this.#verdictAt(path));
  }

  #verdictAt(path: string): Verdict {
    const error = this.#errors.get(path);
    return { key: `!${path}`, path, findings: requiredFindings({ ...this.#added.get(path), path, error }) };
  }
}
