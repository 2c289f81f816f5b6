import { create, setAttribute } from '../../element/create.js';
import { languageOf } from '../../element/language.js';
import { sayGenerated } from '../../messages/sections/generated.js';
import { isEqual } from '../../model/compare.js';
import type { Variant } from '../../validation/json-schema/variants.js';
import { labelsOf } from '../plan/variant-labels.js';
import { createLumeo } from './create-lumeo.js';
import type { ViewContext } from './field-view.js';

/** The select by which a person says which variant a value is. It has no name, so it is in neither model nor post. */
export class Chooser {
  readonly element: HTMLElement;
  readonly #context: ViewContext;
  readonly #select = createLumeo('select') as HTMLSelectElement;
  #variants: Variant[] = [];
  #labels: string[] = [];

  constructor(context: ViewContext, onChoose: (variant: Variant) => void) {
    this.#context = context;
    this.element = createLumeo('form-field', { 'data-lumeo-chooser': '' }, this.#select);
    this.#select.addEventListener('change', () => onChoose(this.#variants[Number(this.#select.value)]));
  }

  update(variants: Variant[], chosen: Variant, label: string): void {
    const { form, values } = this.#context;
    const locale = languageOf(form);
    const select = this.#select;
    const index = variants.indexOf(chosen);
    const labels = labelsOf(variants, locale);
    this.#variants = variants;
    setAttribute(this.element, 'label', sayGenerated(label ? 'kindOf' : 'kindOfForm', locale, { label }));
    if (!isEqual(labels, this.#labels)) {
      this.#labels = labels;
      select.replaceChildren(...labels.map((text, value) => create('option', { value: `${value}` }, text)));
      select.children[index].setAttribute('selected', '');
    }
    values.showUnnamed(select, `${index}`);
  }
}
