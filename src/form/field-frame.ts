import type { PropertyValues } from '@lit/reactive-element';
import { create, setAttribute, setText } from '../element/create.js';
import { languageOf } from '../element/language.js';
import { keyword, reportMistake } from '../element/mistakes.js';
import { sayForm } from '../validation/catalogue/form.js';
import { describe } from './control-aria.js';
import { isCheckable, isHidden, type Control } from './control.js';
import type { FieldView } from './field-view.js';
import type { LumeoFormField } from './form-field.js';
import { createMessageRegion, showMessage } from './message-region.js';

let template: HTMLElement | undefined;

export function createRequiredMark(): HTMLElement {
  return create('span', { part: 'required-mark', 'aria-hidden': 'true' }, '*');
}

/** The nodes in a field's shadow root. */
export function createFrame(): HTMLElement {
  template ??= create(
    'div',
    { part: 'base' },
    create('div', { part: 'label', class: 'label' }, create('slot', { name: 'label' })),
    create(
      'div',
      { part: 'control' },
      create('slot'),
      create('slot', { name: 'help-text', part: 'help-text' }),
      createMessageRegion(),
    ),
  );
  return template.cloneNode(true) as HTMLElement;
}

/** Adds a last child when it is first needed, and removes it when it is not. */
export function toggleChild(parent: Element, part: string, isWanted: boolean, make: () => Element): void {
  const present = parent.lastElementChild?.getAttribute('part') === part;
  if (isWanted && !present) parent.append(make());
  if (!isWanted && present) parent.lastElementChild!.remove();
}

/** Whether each control has a label of its own, so that the field's label names them as a group. */
export function isGroup(controls: readonly Control[]): boolean {
  const [first] = controls;
  return controls.length > 1 || (first instanceof HTMLInputElement && isCheckable(first) && !!first.labels!.length);
}

export function layOutFrame(frame: HTMLElement, field: LumeoFormField, changed: PropertyValues): void {
  const orientation = keyword(field, 'orientation', field.orientation, ['vertical', 'horizontal']);
  setAttribute(frame, 'class', orientation);
  if (!changed.has('labelWidth')) return;
  const width = `${field.labelWidth ?? ''}`.replace(/^[\d.]+$/, '$&px');
  const isLength = CSS.supports('flex-basis', width);
  if (width && !isLength) reportMistake(field, `label-width="${width}" is no CSS length. Give one such as 8rem.`);
  frame.style.setProperty('--lumeo-label-width', isLength ? width : '');
}

/** Shows a field's state in its frame, and tells assistive technology the same through its controls. */
export function renderFrame(frame: HTMLElement, view: FieldView): void {
  const [labelBox, body] = frame.children as unknown as HTMLElement[];
  const [, help, region] = body.children as unknown as HTMLElement[];
  const { element, label, helpText, message, required } = view;
  const invalid = message?.severity === 'error';

  setText(labelBox.firstChild!, element.label);
  labelBox.hidden = !element.label && !view.findAll('[slot=label]').length;
  toggleChild(labelBox, 'required-mark', required, createRequiredMark);
  setText(help, element.helpText);
  help.hidden = invalid || (!element.helpText && !view.findAll('[slot=help-text]').length);
  showMessage(region, view.messageParts?.size ? undefined : view.ownMessage);
  toggleChild(frame, 'spinner', view.isValidating, () =>
    create('span', { part: 'spinner', role: 'img', 'aria-label': sayForm('checking', languageOf(element)) }),
  );

  const description = [!invalid && helpText, message?.text].filter(Boolean).join(' ');
  const controls = view.controls.filter((control) => !isHidden(control));
  const grouped = isGroup(controls);
  const isRadios = grouped && controls.every(({ type }) => type === 'radio');
  setAttribute(body, 'role', grouped && (isRadios ? 'radiogroup' : 'group'));
  setAttribute(body, 'aria-label', grouped && label);
  setAttribute(body, 'aria-required', isRadios && required && 'true');
  setAttribute(body, 'aria-invalid', isRadios && invalid && 'true');
  // Of a day, a month and a year, only the wrong ones are marked, unless the error is about all three.
  const wrong = view.bindings.flatMap(({ field, controls }) => (grouped && field?.errors.length ? controls : []));
  for (const control of controls) {
    describe(control, {
      label: grouped ? '' : label,
      description,
      invalid: invalid && (!wrong.length || wrong.includes(control)),
      required: required && !isRadios && (controls.length < 2 || (!isCheckable(control) && view.isMarkedRequired)),
    });
  }
}
