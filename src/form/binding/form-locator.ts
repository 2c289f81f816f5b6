import { hasTag } from '../../element/any-window.js';
import { create, setAttribute } from '../../element/create.js';
import { reportMistake } from '../../element/mistakes.js';
import { createOwnId } from '../../element/own-ids.js';
import { closest } from '../../element/selecting.js';
import { pageWide } from '../../model/page-wide.js';
import { formMember, type Control } from './control.js';
import { FORM_ELEMENTS, isOwnForm, namesOwnForm } from './own-forms.js';

/** Forms of ours that are in use. Any other of ours came from serialised or cloned markup. */
const inUse = pageWide('ownForms', new WeakSet<Element>());

/** Finds the `<form>` of a `<lumeo-form>`: the one that `for` names, the one inside it, or else one of its own. */
export class FormLocator {
  readonly #host: HTMLElement;
  readonly #id = createOwnId('form');
  #own?: HTMLFormElement;
  /** The controls whose `form` attribute we have set. */
  readonly #pointed = new Set<Control>();

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get isOwn(): boolean {
    return !!this.#own;
  }

  locate(forId?: string): HTMLFormElement | undefined {
    const host = this.#host;
    const root = host.getRootNode() as Document;
    const isWrapped = (form: Element): boolean => !isOwnForm(form) && closest(form, FORM_ELEMENTS) === host;
    const form = forId ? root.getElementById?.(forId) : [...host.querySelectorAll('form')].find(isWrapped);
    if (!form && !forId) return this.#placeOwn(root);
    this.removeOwn();
    if (hasTag(form, 'form')) return form;
    if (host.isConnected && document.readyState !== 'loading') {
      reportMistake(host, `for="${forId}" names no <form>. Give the id of a form in the same document or shadow root.`);
    }
    return undefined;
  }

  /** Points the controls at the form of our own, if there is one, and leaves out those of other forms. */
  claim(controls: Map<Control, unknown>, form?: HTMLFormElement, replaced: Iterable<Control> = this.#pointed): void {
    const root = this.#host.getRootNode();
    for (const control of replaced) {
      const isGone = this.#pointed.delete(control) && !controls.has(control);
      if (isGone && control.getAttribute('form') === this.#id) control.removeAttribute('form');
    }
    for (const control of controls.keys()) {
      const target = control.getAttribute('form');
      if (target !== null && !namesOwnForm(control, target)) {
        if (target !== form?.getAttribute('id')) controls.delete(control);
      } else {
        const isPointed = this.isOwn && control.getRootNode() === root;
        setAttribute(control, 'form', isPointed && this.#id);
        if (isPointed) this.#pointed.add(control);
      }
    }
  }

  removeOwn(): void {
    if (this.#own) formMember(this.#own, 'remove')();
    // A host that took it out with its neighbours may put it back.
    inUse.delete(this.#own!);
    this.#own = undefined;
  }

  #placeOwn(root: ParentNode): HTMLFormElement {
    const host = this.#host;
    this.#own ??= create('form', { id: this.#id, hidden: '' });
    const own = this.#own;
    // A form inside another would not survive being serialised, so in a page's own form ours goes after that one.
    const outer = host.closest('form');
    if (own.parentNode === (outer ? outer.parentNode : host)) return own;
    inUse.add(own);
    for (const form of root.querySelectorAll('form')) {
      if (isOwnForm(form) && !inUse.has(form)) formMember(form, 'remove')();
    }
    if (outer) formMember(outer, 'after')(own);
    else host.append(own);
    return own;
  }
}
