import { hasTag } from '../../element/any-window.js';
import type {
  defaultModelValue,
  describeControl,
  Description,
  modelValue,
  pendingWork,
  wordsOwnErrors,
} from '../../element/control-protocol.js';
import { isCheckable } from '../../element/is-checkable.js';
import { labelsOf } from '../../element/labels-of.js';

export { isCheckable };

/** A native control or any form-associated element. Those of other libraries may lack any of these members. */
export type Control = HTMLElement &
  Partial<Omit<HTMLInputElement, keyof HTMLElement>> & {
    formResetCallback?(): void;
    [describeControl]?(description?: Description): void;
    [modelValue]?: unknown;
    [defaultModelValue]?: unknown;
    [pendingWork]?: Promise<unknown>;
    [wordsOwnErrors]?: boolean;
  };

/** Whether an element can have a form owner. */
export function isFormAssociated(element: Element): element is Control {
  return (
    /^(input|select|textarea|button)$/.test(element.localName) ||
    !!(element.constructor as { formAssociated?: boolean }).formAssociated
  );
}

export function isButton({ type }: Control): boolean {
  return /^(submit|reset|button|image)$/.test(type!);
}

export function isSubmitButton({ type }: Control): boolean {
  return type === 'submit' || type === 'image';
}

export function isHidden({ type }: Control): boolean {
  return type === 'hidden';
}

export function isDisabled(control: Control): boolean {
  return control.matches(':disabled');
}

/** Whether each control has a label of its own, so that a field's label names them as a group. */
export function isGroup(controls: readonly Control[]): boolean {
  const [first] = controls;
  return controls.length > 1 || (hasTag(first, 'input') && isCheckable(first) && labelsOf(first).length > 0);
}

/** What a person sees of a control. That is the control, unless it is a hidden file input with a button beside it. */
export function faceOf(control: Control): Control {
  if (control.type !== 'file' || !control.hidden) return control;
  const neighbours = [control.previousElementSibling, control.nextElementSibling];
  return (neighbours.find((each) => each?.matches('button[type=button]')) as Control | undefined) ?? control;
}

export function nameOfControl(control: Element): string {
  return control.getAttribute('name') ?? '';
}

/** A member of a form, even when a control's name hides it. */
export function formMember<Key extends keyof HTMLFormElement & string>(
  form: HTMLFormElement,
  key: Key,
): HTMLFormElement[Key] {
  const member = Reflect.get(HTMLFormElement.prototype, key, form);
  return typeof member === 'function' ? member.bind(form) : member;
}
