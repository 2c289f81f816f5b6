// A browser extension may write to the input inside a control and fire no event. A form asks a native input for its
// value when it needs it, but has only what a custom element last told it. So our controls look again at those moments.
import { hasTag } from '../../element/any-window.js';
import { isCheckable } from '../../element/is-checkable.js';
import { replaceEntries, type PostedEntry } from './value/entries.js';
import { oncePerBurst } from '../../model/once-per-burst.js';

/** A method that takes in such an edit. If there was one, it gives the entries that were posted before, and now. */
export const catchUp: unique symbol = Symbol();

const EDIT_EVENTS = ['click', 'input'];
const FORM_EVENTS = ['formdata', 'submit', 'invalid', 'click', 'keypress'];

export interface EntryChange {
  before: PostedEntry[];
  after: PostedEntry[];
}

type Member = HTMLElement &
  Partial<Pick<HTMLInputElement, 'form' | 'type' | 'value' | 'checked' | 'validity'>> & {
    [catchUp]?(): EntryChange | undefined;
  };

/** A control named "elements" hides that member of its form. */
function membersOf(form: HTMLFormElement): Member[] {
  return [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as Member[];
}

function catchUpAll(form: HTMLFormElement): boolean {
  return membersOf(form).filter((member) => member[catchUp]?.()).length > 0;
}

/** The browser has gathered the entries already, so those of an edited control are replaced. */
function amendEntries({ target, formData }: FormDataEvent): void {
  const members = membersOf(target as HTMLFormElement);
  members.forEach((member, index) => {
    const change = member[catchUp]?.();
    if (!change || member.matches(':disabled')) return;
    const [name, value] = change.before[0] ?? [];
    const postsTheSame = (other: Member): boolean =>
      other.getAttribute('name') === name &&
      other.value === value &&
      (other.checked || !isCheckable(other)) &&
      other.matches(':enabled');
    replaceEntries(formData, change.before, change.after, members.slice(0, index).filter(postsTheSame).length);
  });
}

/** The browser has checked the old values, so it checks again. */
function checkAgain(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement;
  const skipsChecks = form.hasAttribute('novalidate') || event.submitter?.hasAttribute('formnovalidate');
  if (!catchUpAll(form) || skipsChecks || HTMLFormElement.prototype.reportValidity.call(form)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

function onFormEvent(event: Event): void {
  const { type, target } = event;
  if (hasTag(target, 'form')) {
    if (type === 'formdata') amendEntries(event as FormDataEvent);
    if (type === 'submit') checkAgain(event as SubmitEvent);
  } else if (type === 'invalid') {
    const member = target as Member;
    if (member[catchUp]?.() && member.validity!.valid) event.preventDefault();
  } else if (type === 'click' || (event as KeyboardEvent).key === 'Enter') {
    // Either may start a submit, which the browser would refuse for an old value.
    const source =
      type === 'click' ? (target as Partial<Element>).closest?.('button,[type=submit],[type=image]') : target;
    const form = (source as Member | undefined)?.form;
    if (hasTag(form, 'form')) catchUpAll(form);
  }
}

/** The latest click or `input` event. A listener inside a shadow root has no `window.event` to find it by. */
let latestEdit: WeakRef<Event> | undefined;

function noteEdit(event: Event): void {
  latestEdit = new WeakRef(event);
}

/** All the controls of a document or a shadow root share these listeners, as adding one again does nothing. */
export const watchForms: (root: Node) => void = oncePerBurst((root) => {
  for (const type of EDIT_EVENTS) root.addEventListener(type, noteEdit, true);
  for (const type of FORM_EVENTS) root.addEventListener(type, onFormEvent, true);
});

/** A key or a click has changed the inner input, and its event is on the way. That edit is not a silent one. */
export function isBeingEdited(host: Element): boolean {
  return [window.event, latestEdit?.deref()].some(
    (event) => event?.eventPhase && EDIT_EVENTS.includes(event.type) && event.composedPath().includes(host),
  );
}
