import { isEqual } from '../../model/compare.js';
import type { Definition } from '../plan/definition.js';
import { planField, type FieldPlan } from '../plan/field-plan.js';
import { isRecursive, type FieldSpec } from '../plan/field-spec.js';
import { schemaWithHints } from '../plan/hints.js';
import { canTakeOver, isSameField } from '../plan/same-field.js';
import type { FieldView, ViewContext } from './field-view.js';
import { rendererFor } from './renderers.js';
import { COLLAPSED, signatureOf, type ViewPlan } from './view-plan.js';

/** A field that the slot has, or has had. */
interface Tenant {
  plan: FieldPlan;
  definition?: Definition;
}

/** One that has gone, and what it held. */
interface FormerTenant extends Tenant {
  value: unknown;
  /** Nothing but the value itself could bring it back. */
  wasEntered: boolean;
}

/** The place of one value. As branches change, different fields may take it, and each keeps what was entered in it. */
export class ViewSlot {
  view?: FieldView;
  readonly #context: ViewContext;
  #tenant?: Tenant;
  #signature?: unknown[];
  /** The latest comes first. */
  #former: FormerTenant[] = [];
  /** The field that the loaded value answers. */
  #first?: Tenant;
  #loadedModel?: object;
  /** The value that the field was last given from outside. */
  #given: unknown;

  constructor(context: ViewContext) {
    this.#context = context;
  }

  /** Keeps the view if it still fits, and else replaces it. That may leave the slot empty until the next pass. */
  update(spec: FieldSpec): FieldView | undefined {
    const context = this.#context;
    const { values } = context;
    this.#followLoad();
    const isFilled = values.isBeingFilled(spec.name);
    if (!this.view) this.#prepare(spec);
    if (!this.view || isFilled) this.#given = values.valueAt(spec.name);
    const plan = this.#plan(spec);
    const signature = plan && signatureOf(plan);

    if (this.view) {
      const isSame = plan && isSameField(this.#tenant!.plan, plan, this.#isOfOtherSchema(this.#tenant!));
      if (!isSame || !isEqual(signature, this.#signature)) {
        // A value with no field stays in the model, and so does the one that opens a recursive group.
        this.#vacate(spec.name, { dropsValue: !!plan && !this.#signature!.includes(COLLAPSED) });
        if (plan) context.passAgain();
        return undefined;
      }
    }
    if (!plan) return undefined;
    if (!this.view) {
      context.countField();
      this.view = context.createView(plan);
      this.#signature = signature;
      if (!isFilled) this.#restore(spec.name, plan);
    }
    this.#tenant = { plan, definition: context.definition };
    if (values.isLoading || !this.#first) this.#first = this.#tenant;
    this.view.update?.(plan);
    return this.view;
  }

  /** Takes the field away, and its value out of the model. */
  clear(name: string): void {
    this.#followLoad();
    if (this.view) this.#vacate(name, { dropsValue: true });
  }

  /** The author's own field has taken the place. It gets what was entered. */
  handOver(name: string): void {
    if (!this.view) return;
    this.#vacate(name, { dropsValue: false });
    const [last] = this.#former;
    if (last?.wasEntered) this.#context.values.writeLater(name, last.value);
  }

  #followLoad(): void {
    const { loadedModel } = this.#context.values;
    if (loadedModel === this.#loadedModel) return;
    this.#loadedModel = loadedModel;
    this.#former = [];
    this.#first = this.#tenant;
  }

  #plan(spec: FieldSpec): ViewPlan | undefined {
    const { hints, definition, notes, values, placementOf } = this.#context;
    const flat = schemaWithHints(spec, hints);
    const renderer = flat['x-hidden'] ? undefined : rendererFor(flat);
    const isOfClass = !!definition?.hasOwnRules;
    const plan = planField(spec, flat, { hasRenderer: !!renderer, isOfClass, given: this.#given, notes });
    if (!plan) return undefined;
    const isCollapsed = !spec.isRow && !plan.control && isRecursive(spec, flat) && !values.hasObjectAt(spec.name);
    return { ...plan, renderer, isCollapsed, isInParts: placementOf(spec.keys) === 'parts' };
  }

  #isOfOtherSchema({ definition }: Tenant): boolean {
    return definition !== this.#context.definition;
  }

  /** Decides, ahead of a new field, whether the loaded value is meant for it. */
  #prepare(spec: FieldSpec): void {
    const { values } = this.#context;
    const first = this.#first;
    if (!first || values.isLoading) return;
    this.#given = undefined;
    const plan = this.#plan(spec);
    if (!plan) return;
    const loaded = values.loadedAt(spec.name);
    const isForIt = canTakeOver(first.plan, plan, loaded, this.#isOfOtherSchema(first));
    values.setTakesLoaded(spec.name, isForIt);
  }

  #vacate(name: string, { dropsValue }: { dropsValue: boolean }): void {
    const context = this.#context;
    const { values } = context;
    if (!values.isBeingFilled(name)) this.#former.unshift({ ...this.#tenant!, ...values.heldAt(name) });
    if (dropsValue) values.dropLater(name);
    for (const element of [this.view!.element, ...(this.view!.parts?.values() ?? [])]) context.remove(element);
    this.view = this.#tenant = undefined;
  }

  /** A field that is back, or that plainly is the same, gets what was entered in it before. */
  #restore(name: string, plan: FieldPlan): void {
    const former = this.#former.find((each) => canTakeOver(each.plan, plan, each.value, this.#isOfOtherSchema(each)));
    if (!former) return;
    this.#former = this.#former.filter((each) => each !== former);
    if (former.wasEntered) this.#context.values.writeLater(name, former.value, plan.spec.schema);
  }
}
