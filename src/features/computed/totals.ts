import { ROW } from '../../element/row.js';
import { isVisible } from '../../element/visibility.js';
import { createErrorSource, deriveValue, fieldAt, type FormController, type LumeoFeature } from '../../extend/index.js';
import { sayLogic } from '../../messages/sections/logic.js';
import { clone, isEqual } from '../../model/compare.js';
import { addEffects } from '../logic/form-logic.js';
import type { Statement } from '../logic/statement.js';
import type { LumeoOutput } from './output.js';

/** How long the person must pause before a new total is spoken. */
const PAUSE_MS = 1000;

/** The feature that gives a form's outputs their results, and tells a screen reader of those that an edit has changed. */
export class Totals implements LumeoFeature {
  readonly name = 'computed';
  readonly #form: FormController;
  readonly #setError = createErrorSource();
  /** The outputs that should be in the post, but whose expressions are broken. */
  readonly #broken = new Set<Element>();
  /** The outputs that have changed in this task, whether by an edit or not. */
  readonly #justChanged = new Set<LumeoOutput>();
  readonly #unspoken = new Set<LumeoOutput>();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(form: FormController) {
    this.#form = form;
    addEffects(form, [
      {
        attribute: 'compute',
        selector: 'lumeo-output:defined',
        changesValues: true,
        follow: (statement, result = null) => this.#show(statement, result, statement.isBroken),
        undo: (statement) => this.#show(statement, null, false),
      },
    ]);
  }

  valueChanged(): void {
    for (const output of this.#justChanged) this.#unspoken.add(output);
    clearTimeout(this.#timer);
    if (this.#unspoken.size) this.#timer = setTimeout(() => this.#speak(), PAUSE_MS);
  }

  #show({ element, fields: [field] }: Statement, result: unknown, isBroken: boolean): void {
    const output = element as LumeoOutput;
    if (!isEqual(result, output.value)) {
      if (!this.#justChanged.size) queueMicrotask(() => this.#justChanged.clear());
      this.#justChanged.add(output);
      output.setResult(clone(result));
    }
    if (field) deriveValue(this.#form, field, result);
    const blocks = isBroken && !!field?.path && !field.disabled;
    if (blocks === this.#broken.has(output)) return;
    if (blocks) this.#broken.add(output);
    else this.#broken.delete(output);
    const message = (locale: string): string => sayLogic('totalUnreadable', locale);
    this.#setError(fieldAt(this.#form, ''), this.#broken.size ? message : undefined);
  }

  #speak(): void {
    for (const output of this.#unspoken) {
      // One edit may change every row of a list, and the person is in only one.
      const isInOtherRow = output.closest(`[${ROW}]`)?.matches(':focus-within') === false;
      if (!isInOtherRow && output.ariaLive !== 'off' && isVisible(output)) output.announce();
    }
    this.#unspoken.clear();
  }
}
