import { getAt } from '../model/access.js';
import { isEqual } from '../model/compare.js';
import type { Field, Interaction } from './field.js';
import { serverSource } from './finding-source.js';
import type { FormState } from './form-state.js';

const withoutIndexes = (path: string): string => path.replace(/\[\d+]/g, '[]');

/**
 * A framework with keyed rows may move them only after it has set the model, which by then is in the wrong controls.
 * This remembers the fields from before that model, so that the load can be done again.
 */
export class LateRows {
  readonly #state: FormState;
  readonly #editCount: number;
  readonly #before: Map<Field, Interaction & Pick<Field, 'path' | 'value' | 'findings'>>;

  constructor(state: FormState) {
    state.sync();
    this.#state = state;
    this.#editCount = state.editCount;
    this.#before = new Map(state.fields.bound.map((field) => [field, { ...field }]));
  }

  /** Whether the rows of these lists were changed to suit the model, and not by an edit after it. */
  areForTheModel(lists: string[]): boolean {
    const { values, fields, editCount } = this.#state;
    const fitsModel = (list: string): boolean =>
      list.includes('[') || getAt(values.current, `${list}.length`) === getAt(values.initial, `${list}.length`);
    const isAsLoaded = (field: Field): boolean =>
      !field.isDirty && withoutIndexes(field.path) === withoutIndexes((this.#before.get(field) ?? field).path);
    return editCount === this.#editCount && lists.every(fitsModel) && fields.bound.every(isAsLoaded);
  }

  /** Gives each field that has its old value back what was known about that value. */
  restoreFields(): void {
    for (const [field, before] of this.#before) {
      if (!field.binding || !isEqual(field.value, before.value)) continue;
      field.resetInteraction(before);
      const serverFindings = before.findings.filter(({ source }) => source === serverSource);
      field.setFindings(serverSource, serverFindings);
    }
  }
}
