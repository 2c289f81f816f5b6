import type { ReactiveElement } from '@lit/reactive-element';
import type { Feature } from '../controller/feature.js';
import type { FormController } from '../controller/form-controller.js';
import { getAt, isObject } from '../model/access.js';
import { isWithin, joinPath, toPath } from '../model/path.js';
import { inBatch, readAgain } from './change-together.js';
import { isExcluded } from './excluded-controls.js';

export const LIST = 'lumeo-form-array';

type List = ReactiveElement & { name?: string; rows?: Element[] };

const pathOf = (list: List): string => toPath(list.name ?? '');

/**
 * Disabling its controls does not take a list out of the model: its rows may have keys without a control, such as an
 * id. This holds those for as long as their list is excluded.
 */
export class ExcludedLists implements Feature {
  readonly name = 'excluded-lists';
  readonly #form: FormController;
  /** For each excluded list, what its rows held. */
  readonly #held = new Map<List, Map<Element, object>>();

  constructor(form: FormController) {
    this.#form = form;
  }

  /** Takes a list out of the model or puts it back, as the page now asks. */
  follow(list: List): void {
    const { values, fields } = this.#form.state;
    const path = pathOf(list);
    const held = this.#held.get(list);
    const isOut = isExcluded(list);
    if (!list.rows || isOut === !!held) return;
    if (held) {
      this.#held.delete(list);
      values.set(path, []);
      list.rows.forEach((row, index) => held.has(row) && values.set(joinPath(path, index), held.get(row)));
      readAgain(this.#form, fields.within(path), { force: true });
    } else {
      this.#held.set(list, new Map());
      // Not before there is a list, as the form takes a `beforeFill` hook to mean that it has one.
      this.#form.state.features.add(this);
      this.beforeValidate();
    }
    inBatch(this.#form, ({ changed }) => changed.push(path));
    list.requestUpdate();
  }

  /** A load or a script may have put an excluded list into the model again. */
  beforeValidate(): void {
    const { values } = this.#form.state;
    for (const [list, held] of this.#held) {
      const path = pathOf(list);
      const items = getAt(values.current, path);
      if (!list.isConnected) this.#held.delete(list);
      if (!list.isConnected || !Array.isArray(items)) continue;
      for (const [index, row] of list.rows!.entries()) {
        // A write to one cell brings no more of its row than that cell.
        if (isObject(items[index])) held.set(row, Object.assign(held.get(row) ?? items[index], items[index]));
      }
      values.retire(path);
    }
  }

  beforeFill(_value: unknown, filledPath: string): void {
    for (const [list, held] of this.#held) if (isWithin(pathOf(list), filledPath)) held.clear();
  }
}
