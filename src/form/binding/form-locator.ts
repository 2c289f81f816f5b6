import { create, setAttribute } from '../../element/create.js';
import { reportMistake } from '../../element/mistakes.js';
import { pageWide } from '../../model/page-wide.js';
import { uniqueId } from '../../element/unique-id.js';
import { formMember, type Control } from './control.js';

const OWN_ID = 'lumeo-form-';
const HOSTS = 'lumeo-form,lumeo-auto-form';

/** Forms of ours that are in use. Any other with such an id came from serialised or cloned markup. */
const inUse = pageWide('ownForms', new WeakSet<Element>());

/** Finds the `<form>` of a `<lumeo-form>`: the one that `for` names, the one inside it, or else one of its own. */
export class FormLocator {
  readonly #host: HTMLElement;
  readonly #id = uniqueId(OWN_ID);
  #own?: HTMLFormElement;
  /** The controls whose `form` attribute we have set. */
  #pointed: Control[] = [];

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get isOwn(): boolean {
    return !!this.#own;
  }

  locate(forId?: string): HTMLFormElement | undefined {
    const host = this.#host;
    const root = host.getRootNode() as Document;
    const isWrapped = (form: Element): boolean => !form.matches(`[id^=${OWN_ID}]`) && form.closest(HOSTS) === host;
    const form = forId ? root.getElementById?.(forId) : [...host.querySelectorAll('form')].find(isWrapped);
    if (!form && !forId) return this.#placeOwn(root);
    this.removeOwn();
    if (form instanceof HTMLFormElement) return form;
    if (host.isConnected && document.readyState !== 'loading') {
      reportMistake(host, `for="${forId}" names no <form>. Give the id of a form in the same document or shadow root.`);
    }
    return undefined;
  }

  /** Points the controls at the form of our own, if there is one, and leaves out those of other forms. */
  claim(controls: Map<Control, unknown>, form?: HTMLFormElement): void {
    const root = this.#host.getRootNode();
    for (const control of this.#pointed) {
      if (!controls.has(control) && control.getAttribute('form') === this.#id) control.removeAttribute('form');
    }
    this.#pointed = [];
    for (const control of controls.keys()) {
      const target = control.getAttribute('form');
      if (target && !target.startsWith(OWN_ID)) {
        if (target !== form?.getAttribute('id')) controls.delete(control);
      } else {
        const isPointed = this.isOwn && control.getRootNode() === root;
        setAttribute(control, 'form', isPointed && this.#id);
        if (isPointed) this.#pointed.push(control);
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
    for (const form of root.querySelectorAll<HTMLFormElement>(`form[id^=${OWN_ID}]`)) {
      if (!inUse.has(form)) formMember(form, 'remove')();
    }
    if (outer) formMember(outer, 'after')(own);
    else host.append(own);
    return own;
  }
}
