import type { Finding } from '../messages/finding.js';
import { isWithin, lineage } from '../model/path.js';
import { Check } from './check.js';
import type { Field } from './field.js';
import { ASYNC, asyncSource } from './finding-source.js';
import type { SavedValues } from './saved-values.js';
import type { Values } from './values.js';
import { ANY_KEY, watchModel } from './watched-model.js';

interface ChecksOwner {
  readonly values: Values;
  readonly saved: SavedValues;
  readonly pendingChecks: Set<Check>;
}

/** Runs each field's own async check. A control's pending work counts as one too. */
export class AsyncChecks {
  readonly #form: ChecksOwner;
  /** Each field's async check, for its current value. */
  readonly #checks = new Map<Field, Check>();
  /** For each key of the model, the checks that have read it. */
  readonly #readers = new Map<string, Map<Field, Check>>();

  constructor(form: ChecksOwner) {
    this.#form = form;
  }

  checkOf(field: Field): Check | undefined {
    return this.#checks.get(field);
  }

  /** Starts the field's async check, if it has one and its sync rules pass. A control's pending work comes first. */
  startCheck(field: Field, { debounce = false } = {}): void {
    const { work } = field;
    if (field.disabled || field.isIgnored) return;
    if (!work) {
      const { asyncValidator, skipsCheck } = field.options;
      if (!asyncValidator || skipsCheck?.(field.value)) return;
      if (this.#form.saved.skipsChecksOf(field)) return this.dropCheck(field);
      if (field.blockingError(ASYNC)) return this.checkOf(field)?.abort();
    }
    if (!this.#checks.has(field)) {
      const job = (signal: AbortSignal): Promise<Finding[]> => (work ? work.then(() => []) : this.#ask(field, signal));
      const deliver = (findings: Finding[]): void => field.setFindings(asyncSource, findings);
      this.#checks.set(field, new Check(this.#form.pendingChecks, field, job, deliver));
    }
    this.checkOf(field)!.start({ debounce });
  }

  /** Forgets the field's async check and its answer. */
  dropCheck(field: Field): void {
    this.checkOf(field)?.abort();
    this.#checks.delete(field);
    field.clearFindings(asyncSource);
  }

  /** Checks again the other fields that have read this path, whether its value has changed, come or gone. */
  recheckDependents(path: string): void {
    const topKey = lineage(path).pop()!;
    for (const key of [topKey, ANY_KEY]) {
      const readers = this.#readers.get(key);
      for (const [field, check] of readers ?? []) {
        if (isWithin(path, field.path)) continue;
        readers!.delete(field);
        if (this.checkOf(field) !== check) continue;
        this.dropCheck(field);
        this.startCheck(field, { debounce: true });
      }
    }
  }

  async #ask(field: Field, signal: AbortSignal): Promise<Finding[]> {
    const check = this.checkOf(field)!;
    const model = watchModel(this.#form.values, (key) => {
      if (!signal.aborted) this.#readers.set(key, (this.#readers.get(key) ?? new Map()).set(field, check));
    });
    const message = await field.options.asyncValidator!(field.value, { signal, model, name: field.path });
    if (message != null && typeof message !== 'string') {
      throw new TypeError(`asyncValidator must give a message, null or undefined, not a ${typeof message}.`);
    }
    return message ? [{ path: field.path, message }] : [];
  }
}
