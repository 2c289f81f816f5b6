import { isWithin, lineage } from '../model/path.js';
import type { Finding } from '../messages/finding.js';
import { Check } from './check.js';
import { ASYNC, asyncSource, markupSource, unreadableSource, type Field } from './field.js';
import { ANY_KEY, watchModel } from './watched-model.js';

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

  /** Notes that a control has begun or ended work of its own, and reads it again when that work ends. */
  followWork(field: Field): void {
    const work = field.binding!.pendingWork;
    if (work === field.work) return;
    field.work = work;
    field.dropCheck();
    field.changed();
    const reread = (): void => field.form.sync([field]);
    work?.then(reread, reread);
  }

  /** Starts the field's async check, if it has one and its sync rules pass. A control's pending work comes first. */
  startCheck(field: Field, isDebounced?: boolean): void {
    const { work } = field;
    const { asyncValidator, skipsCheck } = field.options;
    if (field.disabled || (!work && (!asyncValidator || skipsCheck?.(field.value)))) return;
    if (!work && field.blocker(ASYNC)) return field.check?.abort();
    field.check ??= new Check(
      (signal) => (work ? work.then(() => []) : this.#ask(field, signal)),
      field,
      (findings) => field.file(asyncSource, findings),
    );
    field.check.start(isDebounced);
  }

  /** Brings up to date the other fields that have read this path, whether its value has changed, come or gone. */
  valueChanged(path: string): void {
    for (const field of this.#comparers.get(path) ?? []) this.checkMarkup(field);
    for (const key of [lineage(path).pop()!, ANY_KEY]) {
      const readers = this.#readers.get(key);
      for (const [field, check] of readers ?? []) {
        if (isWithin(path, field.path)) continue;
        readers!.delete(field);
        if (field.check !== check) continue;
        field.dropCheck();
        this.startCheck(field, true);
      }
    }
  }

  forget(field: Field): void {
    field.dropCheck();
    this.#comparers.get(field.options.sameAs!)?.delete(field);
  }

  async #ask(field: Field, signal: AbortSignal): Promise<Finding[]> {
    const check = field.check!;
    const model = watchModel(field.form.values, (key) => {
      if (!signal.aborted) this.#readers.set(key, (this.#readers.get(key) ?? new Map()).set(field, check));
    });
    const message = await field.options.asyncValidator!(field.value, { signal, model, name: field.path });
    if (message != null && typeof message !== 'string') {
      throw new TypeError(`asyncValidator must give a message, null or undefined, not a ${typeof message}.`);
    }
    return message ? [{ path: field.path, message }] : [];
  }
}
