import type { Field } from './field.js';
import { markupSource, unreadableSource } from './finding-source.js';

/** Runs the rules that a field has in its markup, such as `required` and `same-as`. */
export class MarkupChecks {
  /** For each path, the fields whose `same-as` names it. */
  readonly #comparers = new Map<string, Set<Field>>();

  check(field: Field): void {
    const found = field.disabled ? undefined : field.binding?.check(field.value);
    const isUnreadable = found?.code === 'bad-input';
    field.setFindings(unreadableSource, found && isUnreadable ? [found] : []);
    field.setFindings(markupSource, found && !isUnreadable ? [found] : []);
    const { sameAs } = field.options;
    if (sameAs) this.#comparers.set(sameAs, (this.#comparers.get(sameAs) ?? new Set()).add(field));
  }

  recheckDependents(path: string): void {
    for (const field of this.#comparers.get(path) ?? []) this.check(field);
  }

  forget(field: Field): void {
    this.#comparers.get(field.options.sameAs!)?.delete(field);
  }
}
