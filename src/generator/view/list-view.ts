import { create } from '../../element/create.js';
import type { LumeoFormArray } from '../../features/list/form-array.js';
import { createRow, nameOfRow } from '../../features/list/rows.js';
import { joinPath } from '../../model/path.js';
import type { FieldPlan } from '../plan/field-plan.js';
import { minimumRows, rowSpec, type FieldSpec } from '../plan/field-spec.js';
import { createLumeo } from './create-lumeo.js';
import type { FieldView, ViewContext } from './field-view.js';
import { markForTranslation, translateWithin, type MessageKey } from './translated-text.js';
import { ViewSlot } from './view-slot.js';

function createActionButton(action: string, variant: string, text: HTMLElement): HTMLElement {
  return createLumeo('button', { 'data-action': action, variant, size: 'sm' }, text);
}

function createRowActions(): HTMLElement {
  const button = (action: string, key: MessageKey): HTMLElement =>
    createActionButton(action, 'ghost', markForTranslation(create('span'), key));
  const buttons = [button('up', 'moveRowUp'), button('down', 'moveRowDown'), button('remove', 'removeRow')];
  return create('div', { 'data-lumeo-actions': '' }, ...buttons);
}

/** A `<lumeo-form-array>` whose rows come from the schema of its items. */
export class ListView implements FieldView {
  readonly element: LumeoFormArray;
  readonly #context: ViewContext;
  readonly #isReadOnly: boolean;
  readonly #addButtonText = create('span');
  readonly #emptyText = markForTranslation(create('p', { slot: 'empty' }), 'noRows');
  /** Each row starts with a box for its fields. This has the slot of each box. */
  readonly #slots = new WeakMap<Element, ViewSlot>();
  #plan!: FieldPlan;
  #hasFirstRows = false;

  constructor(context: ViewContext, { name, readOnly }: FieldSpec) {
    this.#context = context;
    this.#isReadOnly = !!readOnly;
    this.element = createLumeo('form-array', { name }, this.#emptyText) as LumeoFormArray;
    this.element.buildRow = (rowName) => this.#buildRow(rowName);
    if (!readOnly) this.element.append(createActionButton('add', 'outline', this.#addButtonText));
  }

  update(plan: FieldPlan): void {
    const { spec, flat } = plan;
    const list = this.element;
    this.#plan = plan;
    this.#context.values.facts.report(this, { element: list, spec, loadedIndexes: () => list.loadedIndexes });
    list.label = spec.label;
    list.helpText = flat.description;
    list.min = minimumRows(spec, flat);
    list.max = flat.maxItems;
    markForTranslation(this.#addButtonText, 'addTo', spec.label);
    for (const row of list.rows) this.#fillBox(row.firstElementChild!, nameOfRow(row));
    if (!this.#hasFirstRows) this.#addFirstRows(spec);
  }

  /** One row for each item of the default, and as many more as `minItems` asks for. */
  #addFirstRows({ name, defaultValue }: FieldSpec): void {
    const defaults: unknown[] = Array.isArray(defaultValue) ? defaultValue : [];
    const count = Math.max(defaults.length, this.element.min ?? 0);
    for (let index = 0; index < count; index++) {
      this.#context.countField();
      const rowName = joinPath(name, index);
      this.#emptyText.before(createRow(rowName, this.#buildRow(rowName, defaults[index])));
    }
    this.#hasFirstRows = true;
  }

  #buildRow(name: string, defaultValue?: unknown): Node {
    const box = create('div');
    this.#fillBox(box, name, defaultValue);
    const content = new DocumentFragment();
    content.append(box, this.#isReadOnly ? '' : createRowActions());
    translateWithin(content, this.#context.form);
    return content;
  }

  #fillBox(box: Element, name: string, defaultValue?: unknown): void {
    const context = this.#context;
    const { spec, flat } = this.#plan;
    if (!this.#slots.has(box)) this.#slots.set(box, new ViewSlot(context));
    const fill = (): void => {
      const view = this.#slots.get(box)!.update({ ...rowSpec(spec, flat, name), defaultValue });
      if (view && view.element.parentNode !== box) box.append(view.element);
    };
    // The schema asks for the first rows, so they count towards the limit of the whole form.
    if (this.#hasFirstRows) context.buildAddedRow(fill);
    else fill();
  }
}
