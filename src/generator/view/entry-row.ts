import { create, setAttribute } from '../../element/create.js';
import { spendClick } from '../../element/spend-click.js';
import { languageOf } from '../../element/language.js';
import { createRow, nameOfRow } from '../../features/list/rows.js';
import { sayGenerated } from '../../messages/sections/generated.js';
import type { FieldSpec } from '../plan/field-spec.js';
import { createLumeo } from './create-lumeo.js';
import type { ViewContext } from './field-view.js';
import { setOwnCheck } from './own-checks.js';
import { markForTranslation, type MessageKey } from './translated-text.js';
import { ViewSlot } from './view-slot.js';

export interface EntryListener {
  onKeyInput(): void;
  onRemove(row: EntryRow): void;
}

/** One key that a person names, and its value. The key's input has no name: the key is in the name of the value. */
export class EntryRow {
  readonly element: HTMLElement;
  readonly keyInput = createLumeo('input', { autocapitalize: 'off', spellcheck: 'false' }) as HTMLInputElement;
  /** The key that the value has in the model. It has none while the input holds no usable one. */
  key?: string;
  /** What is wrong with the key in the input. */
  fault?: MessageKey;
  readonly #context: ViewContext;
  readonly #keyField = createLumeo('form-field', {}, this.keyInput);
  readonly #box = create('div');
  readonly #slot: ViewSlot;

  constructor(
    context: ViewContext,
    name: string,
    key: string | undefined,
    listener: EntryListener,
    readOnly?: boolean,
  ) {
    this.#context = context;
    this.#slot = new ViewSlot(context);
    this.key = key;
    this.keyInput.setAttribute('value', key ?? '');
    this.keyInput.toggleAttribute('readonly', !!readOnly);
    this.keyInput.addEventListener('input', () => listener.onKeyInput());
    setOwnCheck(this.keyInput, (locale) => this.fault && sayGenerated(this.fault, locale));

    const text = markForTranslation(create('span'), 'removeRow');
    const remove = createLumeo('button', { type: 'button', variant: 'ghost', size: 'sm' }, text);
    remove.addEventListener('click', (event) => {
      spendClick(event);
      listener.onRemove(this);
    });
    const content = new DocumentFragment();
    content.append(this.#keyField, this.#box, readOnly ? '' : create('div', { 'data-lumeo-actions': '' }, remove));
    this.element = createRow(name, content);
    this.element.setAttribute('role', 'group');
  }

  get name(): string {
    return nameOfRow(this.element);
  }

  update(spec: FieldSpec): void {
    const context = this.#context;
    const locale = languageOf(context.form);
    const { name, element } = this;
    setAttribute(this.#keyField, 'label', sayGenerated('entryKey', locale));
    setAttribute(element, 'aria-label', this.key);
    const label = sayGenerated('entryValue', locale);
    const own = { ...spec, name, row: name, label, isRow: true, isRequired: true };
    context.values.facts.report(this, { element, spec: own, isEntry: true });
    context.buildAddedRow(() => {
      const view = this.#slot.update(own);
      context.place(view ? [view.element] : [], this.#box, null);
    });
  }
}
