import { getAt } from '../model/access.js';
import { isEqual } from '../model/compare.js';
import type { Field, Interaction } from './field.js';
import { serverSource } from './finding-source.js';
import type { FormState } from './form-state.js';

const withoutIndexes = (path: string): string => path.replace(/\[\d+]/g, '[]');

/**
 * A framework with keyed rows may move them only after it has set the model, which by then is in the wrong controls.
 * This puts a model in, and remembers the fields from before, so that it can be put in again.
 */
export class LateRows {
  readonly #state: FormState;
  readonly #model: object;
  readonly #fill: () => void;
  readonly #before: Map<Field, Interaction & Pick<Field, 'path' | 'value' | 'findings'>>;
  #filled!: Map<Field, unknown>;
  #editCount!: number;

  constructor(state: FormState, model: object, fill: () => void) {
    state.sync();
    this.#state = state;
    this.#model = model;
    this.#fill = fill;
    this.#before = new Map(state.fields.bound.map((field) => [field, { ...field, findings: field.findings }]));
    this.#fillAndRemember();
  }

  /** Whether the rows of these lists were changed to suit the model, and not by an edit after it. */
  areForTheModel(lists: string[]): boolean {
    const { values, fields, editCount } = this.#state;
    const fitsModel = (list: string): boolean =>
      list.includes('[') || getAt(values.current, `${list}.length`) === getAt(this.#model, `${list}.length`);
    const isAsFilled = (field: Field): boolean =>
      (!field.isDirty || isEqual(field.value, this.#filled.get(field))) &&
      withoutIndexes(field.path) === withoutIndexes((this.#before.get(field) ?? field).path);
    return editCount === this.#editCount && lists.every(fitsModel) && fields.bound.every(isAsFilled);
  }

  /** Puts the model in again, and gives each field that has its old value back what was known about that value. */
  fillAgain(): void {
    this.#fillAndRemember();
    for (const [field, before] of this.#before) {
      if (!field.binding || !isEqual(field.value, before.value)) continue;
      field.resetInteraction(before);
      const serverFindings = before.findings.filter(({ source }) => source === serverSource);
      field.setFindings(serverSource, serverFindings);
    }
  }

  #fillAndRemember(): void {
    const state = this.#state;
    this.#fill();
    this.#editCount = state.editCount;
    this.#filled = new Map(state.fields.bound.map((field) => [field, field.value]));
  }
}
