import { create, setAttribute, setState, setText, stamp, toggleChild } from '../../element/create.js';
import { followText } from '../../element/follow-text.js';
import { languageOf } from '../../element/language.js';
import { keyword, reportMistake } from '../../element/mistakes.js';
import { sayForm } from '../../messages/sections/form.js';
import { describe } from '../binding/describe-control.js';
import { isCheckable, isGroup, isHidden } from '../binding/control.js';
import type { FieldView } from './field-view.js';
import type { FieldSettings } from './field-settings.js';
import { activateLabel } from './label-click.js';
import { createMessageRegion, showMessage } from '../feedback/message-region.js';
import type { ShownMessage } from '../feedback/shown-message.js';

export const createRequiredMark: () => HTMLElement = stamp(() =>
  create('span', { part: 'required-mark', 'aria-hidden': 'true' }, '*'),
);

const createNodes = stamp(() =>
  create('div', { part: 'base' }, create('div', { part: 'control' }, create('slot'), createMessageRegion())),
);
const createLabel = stamp(() => create('div', { part: 'label', class: 'label' }, create('slot', { name: 'label' })));
const createHelp = stamp(() => create('slot', { name: 'help-text', part: 'help-text' }));

/**
 * The nodes in a field's shadow root, each made when it is first needed.
 * A refused submit renders every field, so each touches only what has changed.
 */
export class FieldFrame {
  readonly #base = createNodes();
  readonly #body = this.#base.lastChild as HTMLElement;
  readonly #region = this.#body.lastChild as HTMLElement;
  readonly #field: FieldSettings;
  readonly #internals: ElementInternals;
  /** Most fields of a long form never have a custom state, and are spared the calls. */
  #hasHadStates = false;
  #label?: HTMLElement;
  #help?: HTMLElement;
  #mark?: Element;
  #spinner?: Element;
  #isGrouped = false;

  constructor(field: FieldSettings, internals: ElementInternals) {
    this.#internals = internals;
    this.#field = field;
    field.renderRoot.append(this.#base);
  }

  /** Shows the field's settings. */
  layOut(isNew: (setting: keyof FieldSettings) => boolean): void {
    const base = this.#base;
    const field = this.#field;
    if (isNew('label') && (field.label || this.#label)) setText(this.#needLabel().firstChild as Element, field.label);
    if (isNew('helpText') && (field.helpText || this.#help)) setText(this.#needHelp(), field.helpText);
    if (isNew('orientation')) {
      setAttribute(base, 'class', keyword(field, 'orientation', field.orientation, ['vertical', 'horizontal']));
    }
    if (!isNew('labelWidth')) return;
    // A bare number means pixels.
    const width = `${field.labelWidth ?? ''}`.replace(/^[\d.]+$/, '$&px');
    const isLength = CSS.supports('flex-basis', width);
    if (width && !isLength) reportMistake(field, `label-width="${width}" is no CSS length. Give one such as 8rem.`);
    base.style.setProperty('--lumeo-label-width', isLength ? width : '');
  }

  /** Shows the field's state, and tells assistive technology the same through its controls. */
  render(view: FieldView, message?: ShownMessage): void {
    const { element, required, isValidating } = view;
    const invalid = message?.severity === 'error';

    const hasLabel = !!element.label || view.findAll('[slot=label]').length > 0;
    const hasHelp = !!element.helpText || view.findAll('[slot=help-text]').length > 0;
    if (hasLabel || this.#label) this.#showLabel(hasLabel, required);
    if (hasHelp || this.#help) this.#needHelp().hidden = invalid || !hasHelp;
    const isShownByPart = view.messageParts?.size;
    const ownMessage = view.scope?.places.isEmpty ? message : view.ownMessage;
    showMessage(this.#region, isShownByPart ? undefined : ownMessage);
    this.#spinner = toggleChild(this.#base, this.#spinner, isValidating, () =>
      create('span', { part: 'spinner', role: 'img', 'aria-label': sayForm('checking', languageOf(element)) }),
    );
    this.#describeControls(view, message);
    this.#showStates({
      invalid,
      warning: message?.severity === 'warning',
      validating: isValidating,
      dirty: view.fields.some((field) => field.isDirty),
      touched: view.fields.some((field) => field.touched),
    });
  }

  #needLabel(): HTMLElement {
    if (!this.#label) {
      this.#label = this.#base.insertBefore(createLabel(), this.#body);
      this.#label.addEventListener('click', activateLabel);
    }
    return this.#label;
  }

  #needHelp(): HTMLElement {
    return (this.#help ??= this.#body.insertBefore(createHelp(), this.#region));
  }

  #showLabel(hasLabel: boolean, required: boolean): void {
    const label = this.#needLabel();
    label.hidden = !hasLabel;
    followText(label.firstChild!, this.#field);
    this.#mark = toggleChild(label, this.#mark, required, createRequiredMark);
  }

  #showStates(states: Record<string, boolean>): void {
    for (const state in states) {
      this.#hasHadStates ||= states[state];
      if (this.#hasHadStates) setState(this.#internals, state, states[state]);
    }
  }

  #describeControls(view: FieldView, message?: ShownMessage): void {
    const { element, helpText, required } = view;
    // What is on show, which the browser may have translated.
    const label = this.#label?.firstChild!.textContent || view.label;
    // A field whose control shares its name with another's may have no binding.
    const { state } = view.scope ?? view.bindings[0] ?? {};
    const invalid = message?.severity === 'error';
    const texts = invalid ? [message.text, ...(message.further ?? [])] : [helpText, message?.text];
    const description = texts.filter(Boolean).join(' ');
    const controls = view.controls.filter((control) => !isHidden(control));
    const grouped = isGroup(controls);
    const isRadios = grouped && controls.every(({ type }) => type === 'radio');
    if (grouped || this.#isGrouped) {
      const body = this.#body;
      setAttribute(body, 'role', grouped && (isRadios ? 'radiogroup' : 'group'));
      setAttribute(body, 'aria-label', grouped && label);
      setAttribute(body, 'aria-required', isRadios && required && 'true');
      setAttribute(body, 'aria-invalid', isRadios && invalid && 'true');
    }
    this.#isGrouped = grouped;
    // Of a day, a month and a year, only the wrong ones are marked, unless the error is about all three.
    const wrong = grouped ? view.bindings.flatMap(({ field, controls }) => (field?.errors.length ? controls : [])) : [];
    for (const control of controls) {
      // In a group, no single box is required, and a single text only if the field itself says so.
      const isOwnAnswer = controls.length < 2 || (!isCheckable(control) && !!element.required);
      describe(state, control, {
        label: grouped ? '' : label,
        description,
        invalid: invalid && (!wrong.length || wrong.includes(control)),
        required: required && !isRadios && isOwnAnswer,
      });
    }
  }
}
