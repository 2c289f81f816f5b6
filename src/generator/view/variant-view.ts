import { create } from '../../element/create.js';
import { accepts } from '../../validation/json-schema/accepts.js';
import { withKeys } from '../../validation/json-schema/key-steps.js';
import { canShow, isDecimal, variantFor, type Variant } from '../../validation/json-schema/variants.js';
import type { FieldPlan } from '../plan/field-plan.js';
import type { FieldSpec } from '../plan/field-spec.js';
import { Chooser } from './chooser.js';
import type { FieldView, ViewContext } from './field-view.js';
import { pathNow } from './value-report.js';
import { ViewSlot } from './view-slot.js';

/** The variant for a value that has come from outside. One that is chosen stays, if it can show a script's value. */
export function followValue({ values }: ViewContext, variants: Variant[], value: unknown, chosen?: Variant): Variant {
  const stays = chosen && !values.isLoading && (value == null || canShow(chosen, variants, value));
  return stays ? chosen : variantFor(variants, value);
}

/** A value that may be of several types: a chooser, and under it the field for the chosen type. */
export class VariantView implements FieldView {
  readonly element = create('div');
  readonly #context: ViewContext;
  readonly #chooser: Chooser;
  readonly #slot: ViewSlot;
  #spec!: FieldSpec;
  #variants: Variant[] = [];
  #chosen?: Variant;

  constructor(context: ViewContext) {
    this.#context = context;
    this.#slot = new ViewSlot(context);
    this.#chooser = new Chooser(context, (variant) => {
      this.#chosen = variant;
      context.rebuild();
      context.values.noteEdit(pathNow(this.element, this.#spec));
    });
  }

  update({ spec, variants = [] }: FieldPlan): void {
    const context = this.#context;
    const { values } = context;
    values.followsFills = true;
    let chosen = variants.find(({ branch }) => branch === this.#chosen?.branch);
    // A new schema has branches of its own.
    if (variants.length === this.#variants.length) chosen ??= variants[this.#variants.indexOf(this.#chosen!)];
    if (!chosen || values.mayChangeVariant(spec)) {
      const value = withKeys(values.valueAt(spec.name));
      chosen = followValue(context, variants, value === undefined ? spec.defaultValue : value, chosen);
    }
    this.#spec = spec;
    this.#variants = variants;
    this.#chosen = chosen;
    values.facts.report(this, { element: this.element, spec, chosen: [chosen.branch] });

    const defaultValue = accepts(chosen.branch, spec.defaultValue) ? spec.defaultValue : undefined;
    const view = this.#slot.update({ ...spec, schema: chosen.schema, defaultValue, isVariant: true });
    const offersChoice = variants.length > 1 && !spec.readOnly && !(isDecimal(variants) && chosen === variants[0]);
    if (offersChoice) this.#chooser.update(variants, chosen, spec.label);
    else if (this.#chooser.element.parentNode) context.remove(this.#chooser.element);
    context.place([offersChoice ? this.#chooser.element : [], view?.element ?? []].flat(), this.element, null);
  }
}
