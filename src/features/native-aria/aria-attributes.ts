import type { Description } from '../../element/control-protocol.js';
import { create, setAttribute, setText } from '../../element/create.js';
import { uniqueId } from '../../element/unique-id.js';
import { isHidden, type Control } from '../../form/binding/control.js';

const NOTE_ID = 'lumeo-note-';
/** Says that `aria-description` is ours, to the field that finds it in a snapshot of the page. */
const DESCRIBED = 'data-lumeo-described';

/** The attributes that we have set on each element, so that the author's own are left alone. */
const applied = new WeakMap<Element, Record<string, string | false | undefined>>();

/** Sets an attribute, or removes it for an empty value, unless the author has set it. */
function setUnlessAuthors(element: Element, name: string, value: string | false | undefined): void {
  const ours = applied.get(element) ?? {
    'aria-description': element.hasAttribute(DESCRIBED) && element.getAttribute('aria-description')!,
  };
  const present = element.getAttribute(name);
  // An equal value may be ours from before the page was serialised, and validity is always ours to say.
  const isAuthors = present !== null && present !== ours[name] && present !== value && name !== 'aria-invalid';
  if (isAuthors || (!value && present === null)) return;
  applied.set(element, ours);
  ours[name] = value || undefined;
  setAttribute(element, name, ours[name]);
  element.toggleAttribute(DESCRIBED, !!ours['aria-description']);
}

/** A page may draw a checkbox by a rule such as `input:checked + label`, so nothing may come between the two. */
function endOfLabelled(control: Element): Element {
  const next = control.nextElementSibling;
  return control.closest('label') ?? (next?.localName === 'label' ? next : control);
}

/** The message stands on the page already, and describes the control from there. */
function hasInlineMessage(element: Element): boolean {
  const root = element.getRootNode() as Partial<Document>;
  const ids = element.getAttribute('aria-describedby')?.split(' ');
  return !!ids?.some((id) => root.getElementById?.(id)?.hasAttribute('data-lumeo-message'));
}

/** An author's `aria-describedby` overrides `aria-description`, so our text joins that list in a hidden note. */
function addToDescribedBy(element: Element, text: string | undefined): void {
  const ids = element.getAttribute('aria-describedby')?.split(' ');
  if (!ids) return;
  const id = ids.find((each) => each.startsWith(NOTE_ID)) ?? uniqueId(NOTE_ID);
  const note = (element.getRootNode() as Document).getElementById?.(id) ?? create('span', { id, hidden: '' });
  const others = ids.filter((each) => each !== id);
  setText(note, text);
  if (!text) note.remove();
  else if (!note.parentNode) endOfLabelled(element).after(note);
  setAttribute(element, 'aria-describedby', (text ? [...others, id] : others).join(' '));
}

/**
 * Puts a name, a description and states on the element that takes focus, or with no description takes them off.
 * They go as text, because an id cannot refer into the field's shadow root.
 */
export function setAriaAttributes(control: Control, description?: Description): void {
  const { label = '', description: text = '', invalid = false, required = false } = description ?? {};
  if (isHidden(control)) return;
  const target =
    control.shadowRoot?.querySelector('input:not([type=hidden]),textarea,select,[role][tabindex]') ?? control;
  setUnlessAuthors(target, 'aria-label', label);
  setUnlessAuthors(target, 'aria-description', text);
  // "false" keeps the browser from announcing an error that is not shown yet.
  setUnlessAuthors(target, 'aria-invalid', description && `${invalid}`);
  setUnlessAuthors(target, 'aria-required', required && !control.required && 'true');
  addToDescribedBy(target, hasInlineMessage(target) ? '' : text);
}
