import type { Model } from '../model/access.js';
import { clone } from '../model/compare.js';
import { isWithin, lineage } from '../model/path.js';
import type { Finding } from '../validation/finding.js';
import { Check } from './check.js';
import { ASYNC, asyncSource, markupSource, unreadableSource, type Field } from './field.js';

/** Runs the rules that belong to a single field: those of its markup, and its async check. */
export class FieldRules {
  /** For each path, the fields whose `same-as` names it. */
  readonly #comparers = new Map<string, Set<Field>>();
  /** For each key of the model, the checks that have read it. */
  readonly #readers = new Map<string, Map<Field, Check>>();

  checkMarkup(field: Field): void {
    const found = field.disabled ? undefined : field.binding?.check(field.value);
    const isUnreadable = found?.code === 'bad-input';
    field.file(unreadableSource, found && isUnreadable ? [found] : []);
    field.file(markupSource, found && !isUnreadable ? [found] : []);
    const { sameAs } = field.options;
    if (sameAs) this.#comparers.set(sameAs, (this.#comparers.get(sameAs) ?? new Set()).add(field));
  }

  /** Starts the field's async check, if it has one and its sync rules pass. */
  startCheck(field: Field, isDebounced?: boolean): void {
    const { asyncValidator, skipsCheck } = field.options;
    if (!asyncValidator || field.disabled || skipsCheck?.(field.value)) return;
    if (field.blocker(ASYNC)) return field.check?.abort();
    field.check ??= new Check(
      (signal) => this.#ask(field, signal),
      field,
      (findings) => field.file(asyncSource, findings),
    );
    field.check.start(isDebounced);
  }

  /** Brings up to date the other fields that have read this path. */
  valueChanged(path: string): void {
    for (const field of this.#comparers.get(path) ?? []) this.checkMarkup(field);
    const readers = this.#readers.get(lineage(path).pop()!);
    for (const [field, check] of readers ?? []) {
      if (isWithin(path, field.path)) continue;
      readers!.delete(field);
      if (field.check !== check) continue;
      field.dropCheck();
      this.startCheck(field, true);
    }
  }

  forget(field: Field): void {
    field.dropCheck();
    this.#comparers.get(field.options.sameAs!)?.delete(field);
  }

  async #ask(field: Field, signal: AbortSignal): Promise<Finding[]> {
    const check = field.check!;
    const { current } = field.form.values;
    // Getters note what the check reads, and copy only that.
    const model: Model = Object.create(Object.getPrototypeOf(current));
    for (const key of Object.keys(current)) {
      const get = (): unknown => {
        if (!signal.aborted) this.#readers.set(key, (this.#readers.get(key) ?? new Map()).set(field, check));
        return clone(field.form.values.current[key]);
      };
      Object.defineProperty(model, key, { get, enumerable: true });
    }
    const message = await field.options.asyncValidator!(field.value, { signal, model, name: field.path });
    if (message != null && typeof message !== 'string') {
      throw new TypeError(`asyncValidator must give a message, null or undefined, not a ${typeof message}.`);
    }
    return message ? [{ path: field.path, message }] : [];
  }
}
