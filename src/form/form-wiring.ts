import { ContextEvent, type Context } from '@lit/context';
import type { Field } from '../controller/field.js';
import { windowOf } from '../element/any-window.js';
import { retryContextLinks } from '../element/context-link.js';
import { formContext } from '../element/context.js';
import { BUSY } from '../element/control-protocol.js';
import { readAction } from '../element/function-action.js';
import { reportMistake } from '../element/mistakes.js';
import { getAt } from '../model/access.js';
import { clone } from '../model/compare.js';
import { formMember, type Control } from './binding/control.js';
import { FormLocator } from './binding/form-locator.js';
import { FormScope, type ScopeOwner } from './binding/form-scope.js';
import { emit } from '../element/form-events.js';
import { FormView } from './feedback/form-view.js';
import { FormAttributes } from './form-attributes.js';
import type { FormElement } from './submit/form-settings.js';
import { watchGestures } from './submit/gesture.js';
import { Submission } from './submit/submission.js';

/** The settings that an element passes on to its `<form>`. */
export const FORM_SETTINGS = ['action', 'method', 'enctype', 'target', 'autocomplete'] as const;

const hosts = new WeakMap<HTMLFormElement, FormElement>();

/** Attaches a `<lumeo-form>` to its native form for as long as both are on the page. */
export class FormWiring implements ScopeOwner {
  readonly scope: FormScope;
  readonly view: FormView;
  readonly #host: FormElement;
  readonly #locator: FormLocator;
  readonly #submission: Submission;
  #attachment?: AbortController;
  #attributes?: FormAttributes;

  constructor(host: FormElement) {
    this.#host = host;
    this.#locator = new FormLocator(host);
    this.scope = new FormScope(host, this);
    this.view = new FormView(host, this.scope);
    host.addEventListener('context-request', this.#provide);
    this.#submission = new Submission(host, this.scope, this.view);
  }

  get hasOwnForm(): boolean {
    return this.#locator.isOwn;
  }

  connect(): void {
    const { scope } = this;
    scope.connect();
    const signal = scope.connection!;
    // The form that `for` names may come later or be replaced, and a host page may remove one of ours.
    const observer = new MutationObserver(() => {
      // Reading a property of a form itself has the browser list all its controls again.
      if (!scope.form || !formMember(scope.form, 'isConnected')) scope.invalidate();
    });
    observer.observe(this.#host.getRootNode(), { childList: true, subtree: true });
    signal.addEventListener('abort', () => observer.disconnect());
    document.addEventListener('DOMContentLoaded', () => scope.invalidate(), { signal });
    watchGestures(windowOf(this.#host));
    retryContextLinks();
    // If this element was defined late, its fields have joined the form around it meanwhile.
    this.#host.dispatchEvent(new ContextEvent(formContext, this.#host, (outer) => retryContextLinks(outer)));
    // By the context protocol, this has a `ContextRoot` repeat the requests that nobody has answered yet.
    const announcement = new Event('context-provider', { bubbles: true, composed: true });
    this.#host.dispatchEvent(Object.assign(announcement, { context: formContext, contextTarget: this.#host }));
  }

  disconnect(): void {
    this.scope.disconnect();
    this.#attach(undefined);
    this.#locator.removeOwn();
  }

  locate(): Element[] {
    const host = this.#host;
    let form = this.#locator.locate(host.for);
    if (form && (hosts.get(form) ?? host) !== host) {
      reportMistake(host, 'its form already has a <lumeo-form>. Keep only one of the two.');
      form = undefined;
    }
    if (form !== this.scope.form || !this.#attachment) this.#attach(form);
    for (const name of FORM_SETTINGS) this.#attributes?.override(name, readAction(host, name, host[name]));
    // The browser would stop an invalid form before its submit event, with a bubble in place of our messages.
    if (this.#attachment) this.#attributes!.override('novalidate', '');
    return form && host.for ? [form, host] : [host];
  }

  listedControls(): Iterable<Control> {
    const { form } = this.scope;
    return form && !this.hasOwnForm ? (formMember(form, 'elements') as Iterable<Element> as Iterable<Control>) : [];
  }

  claim(controls: Map<Control, unknown>, replaced?: Iterable<Control>): void {
    this.#locator.claim(controls, this.scope.form, replaced);
    // A snapshot of the page may have been taken in mid-submit.
    if (!this.scope.state.isSubmitting) for (const control of controls.keys()) control.removeAttribute(BUSY);
  }

  valueChanged({ path: name }: Field): void {
    const { state, controller } = this.scope;
    const readModel = controller.loading.snapshot();
    if (!name) return;
    // The value may be a long list, which is copied only if someone reads it.
    const readValues = state.values.snapshot(() => state.values.current);
    let copy = state.fields.get(name)?.binding && [clone(getAt(state.values.current, name))];
    emit(this.#host, 'lumeo-change', {
      name,
      get value() {
        return (copy ??= [clone(getAt(readValues(), name))])[0];
      },
      get model() {
        return readModel();
      },
    });
  }

  /** The controller never changes, so a consumer that subscribes has nothing to be told later. */
  readonly #provide = (event: ContextEvent<Context<unknown, unknown>>): void => {
    const consumer = event.contextTarget ?? event.composedPath()[0];
    if (event.context !== formContext || consumer === this.#host) return;
    event.stopPropagation();
    event.callback(this.scope.controller);
  };

  #attach(form: HTMLFormElement | undefined): void {
    const { scope } = this;
    const before = scope.form;
    if (before) hosts.delete(before);
    this.#attributes?.restore();
    this.#attributes = form && new FormAttributes(form);
    this.#attachment?.abort();
    this.#attachment = undefined;
    scope.setForm(form);
    // Fields in a form elsewhere find the controller through that form.
    if (this.#host.for || (before && !this.hasOwnForm)) retryContextLinks(scope.controller);
    if (!form || !scope.connection) return;

    this.#attachment = new AbortController();
    const { signal } = this.#attachment;
    hosts.set(form, this.#host);
    form.addEventListener('context-request', this.#provide, { signal });
    this.#submission.gate.guard(form, signal);
  }
}
