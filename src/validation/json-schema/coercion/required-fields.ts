import { isWithin } from '../../../model/path.js';
import { catalogueFinding } from '../catalogue-finding.js';
import type { Verdict } from '../../session.js';
import type { RequiredField } from './coerced.js';

type ErrorsByPath = Map<string, RequiredField['error']>;

/** Keeps track of which fields are required, and which of those are blank, from one edit to the next. */
export class RequiredFields {
  readonly #errors: ErrorsByPath = new Map();
  /** What the last `replace` took out, and the paths that it put in. */
  #removed: ErrorsByPath = new Map();
  #added: string[] = [];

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
    this.#added = fields.map(({ path }) => path);
  }

  /** A verdict for each field that the last `replace` gave. */
  allVerdicts(): Verdict[] {
    return [...new Set(this.#added)].map((path) => this.#verdictAt(path));
  }

  /** A verdict for each field whose error, or whether it is required, has changed with the last `replace`. */
  changedVerdicts(): Verdict[] {
    const [before, now] = [this.#removed, this.#errors];
    return [...new Set([...this.#added, ...before.keys()])]
      .filter((path) => now.has(path) !== before.has(path) || now.get(path) !== before.get(path))
      .map((path) => this.#verdictAt(path));
  }

  #verdictAt(path: string): Verdict {
    const error = this.#errors.get(path);
    return { key: `!${path}`, path, findings: error ? [catalogueFinding(path, error)] : [] };
  }
}
