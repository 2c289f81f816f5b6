import { ContextProvider } from '@lit/context';
import type { Field } from '../controller/field.js';
import { formContext } from '../element/context.js';
import { BUSY } from '../element/control-protocol.js';
import { setAttribute } from '../element/create.js';
import { readAction } from '../element/function-action.js';
import { reportMistake } from '../element/mistakes.js';
import { getAt } from '../model/access.js';
import { clone } from '../model/compare.js';
import { registryListeners } from '../validation/open-session.js';
import { retryContextLinks } from '../element/context-link.js';
import { formMember, type Control } from './binding/control.js';
import { emit } from './events.js';
import { FormLocator } from './binding/form-locator.js';
import { FormScope, type ScopeOwner } from './binding/form-scope.js';
import { FormView } from './feedback/form-view.js';
import type { LumeoForm } from './form.js';
import { QueryLink } from '../features/query/query-link.js';
import { adoptStrayControls } from '../features/shadow-controls/stray-controls.js';
import { watchGestures } from './submit/gesture.js';
import { findingsInPage } from '../features/replies/page-reply.js';
import { Submission } from './submit/submission.js';
import { SubmitGate } from './submit/submit-gate.js';

/** The settings that an element passes on to its `<form>`. */
export const FORM_SETTINGS = ['action', 'method', 'enctype', 'target', 'autocomplete'] as const;

const hosts = new WeakMap<HTMLFormElement, LumeoForm>();

/** Attaches a `<lumeo-form>` to its native form for as long as both are on the page. */
export class FormWiring implements ScopeOwner {
  readonly scope: FormScope;
  readonly view: FormView;
  readonly #host: LumeoForm;
  readonly #locator: FormLocator;
  readonly #provider: ContextProvider<typeof formContext>;
  readonly #submission: Submission;
  readonly #query: QueryLink;
  #controls: Control[] = [];
  #attachment?: AbortController;
  /** The form's own attributes, where ours have taken their place. */
  #replaced = new Map<string, string | null>();

  constructor(host: LumeoForm) {
    const scope = (this.scope = new FormScope(host, this));
    const view = (this.view = new FormView(host, scope));
    const query = (this.#query = new QueryLink(scope, () => host.fromQuery));
    this.#host = host;
    this.#locator = new FormLocator(host);
    this.#provider = new ContextProvider(host, { context: formContext, initialValue: scope.controller });
    this.#submission = new Submission(host, { scope, view, query, hasOwnForm: () => this.#locator.isOwn });
    scope.findingsInPage = (html, paths) => findingsInPage(html, paths, (!this.#locator.isOwn && scope.form) || host);
  }

  connect(): void {
    const { scope } = this;
    scope.connect();
    const { signal } = scope.listening!;
    const restart = (): void => scope.state.validatorRules.restart();
    // The form that `for` names may come later or be replaced, and a host page may remove an island's.
    const observer = new MutationObserver(() => scope.form?.isConnected || scope.invalidate());
    observer.observe(this.#host.getRootNode(), { childList: true, subtree: true });
    registryListeners.add(restart);
    addEventListener('pageshow', ({ persisted }) => persisted && this.#submission.native.forget(), { signal });
    document.addEventListener('DOMContentLoaded', () => scope.invalidate(), { signal });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      registryListeners.delete(restart);
    });
    this.#submission.native.restartTimer();
    watchGestures();
    retryContextLinks();
  }

  disconnect(): void {
    this.scope.disconnect();
    this.#submission.native.restartTimer();
    this.#attach();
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
    if (form) for (const name of FORM_SETTINGS) this.#override(form, name, readAction(host, name, host[name]));
    // The browser would stop an invalid form before its submit event, with a bubble in place of our messages.
    if (form && this.#attachment) this.#override(form, 'novalidate', '');
    return form && host.for ? [form, host] : [host];
  }

  listedControls(): Iterable<Control> {
    const { form } = this.scope;
    return form && !this.#locator.isOwn ? (formMember(form, 'elements') as Iterable<Element> as Iterable<Control>) : [];
  }

  claim(controls: Map<Control, unknown>): void {
    this.#locator.claim(controls, this.scope.form);
    this.#controls = [...controls.keys()];
    // A snapshot of the page may have been taken in mid-submit.
    if (!this.scope.state.isSubmitting) for (const control of this.#controls) control.removeAttribute(BUSY);
  }

  scanned(): void {
    // Not in the middle of the search, and after a model that is being set.
    if (this.#host.fromQuery) queueMicrotask(() => this.#query.fill());
  }

  valueChanged({ path: name }: Field): void {
    const { state, controller } = this.scope;
    const readModel = controller.loading.snapshot();
    this.#submission.native.stopWaiting();
    this.view.showSuccess(false);
    if (!name) return;
    emit(this.#host, 'lumeo-change', {
      name,
      value: clone(getAt(state.values.current, name)),
      get model() {
        return readModel();
      },
    });
  }

  #override(form: HTMLFormElement, name: string, value?: string | null): void {
    if (value != null && !this.#replaced.has(name)) this.#replaced.set(name, form.getAttribute(name));
    if (this.#replaced.has(name)) setAttribute(form, name, value ?? this.#replaced.get(name));
  }

  #attach(form?: HTMLFormElement): void {
    const { scope } = this;
    const before = scope.form;
    if (before) for (const name of this.#replaced.keys()) this.#override(before, name);
    if (before) hosts.delete(before);
    this.#replaced = new Map();
    this.#attachment?.abort();
    this.#attachment = undefined;
    scope.form = form;
    // Fields in a form elsewhere find the controller through that form.
    if (this.#host.for || (before && !this.#locator.isOwn)) retryContextLinks(scope.controller);
    if (!form || !scope.listening) return;

    const { signal } = (this.#attachment = new AbortController());
    hosts.set(form, this.#host);
    form.addEventListener('context-request', this.#provider.onContextRequest, { signal });
    new SubmitGate(scope, this.#submission).guard(form, signal);
    adoptStrayControls(form, () => (scope.refresh(), this.#controls), signal);
    this.#query.listen(form, signal);
  }
}
