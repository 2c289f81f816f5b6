import type { Attempt } from '../../controller/attempt.js';
import { windowOf } from '../../element/any-window.js';
import { setAttribute } from '../../element/create.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { applyChanges, fingerprintOf, type EntryChanges } from '../../form/submit/entries.js';
import type { FormElement } from '../../form/submit/form-settings.js';
import { isBeyondHtml, methodOf, sendsJson, settingOf, type SubmitSource } from '../../form/submit/settings.js';
import type { SubmitHooks } from '../../form/submit/submit-hooks.js';
import type { Submit } from '../../form/submit/submit.js';

/** A page can outlive its native submission: a 204, a download, another target. */
const BUSY_MS = 5000;

/** Leaves a submit to the browser, which never tells how it went. */
export class NativeSend {
  readonly #host: FormElement;
  readonly #scope: FormScope;
  /** The last attempt that waits for the next page. */
  #attempt?: Attempt;
  /** What that attempt posted, until the person has been told that it may be on its way. */
  #posted?: string;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: FormElement, scope: FormScope) {
    this.#host = host;
    this.#scope = scope;
  }

  send(event: SubmitEvent, submit: Submit): void {
    const { attempt, form } = submit;
    const changes: EntryChanges = new Map(submit.formDataChanges);
    const method = methodOf(submit);
    const { enhance, methodOverride } = this.#host;
    const sending = new AbortController();
    // A form of our own with no action or method is only there to be validated.
    if (this.#scope.owner!.hasOwnForm && !hasDestination(submit)) event.preventDefault();
    else this.#scope.state.features.notify('afterSend', { isNative: true });
    if (replacesPage(submit)) this.#announceNavigation(attempt);
    this.#attempt = attempt;
    attempt.endWhen(() => event.defaultPrevented);
    const posted = this.#fingerprint(submit, submit.controlEntries);
    // The browser gathers the entries again once the event is over.
    form.addEventListener('formdata', ({ formData }) => applyChanges(formData, changes), sending);
    if (methodOverride && isBeyondHtml(method)) changes.set('_method', [method]);
    if (isBeyondHtml(method) || (method === 'POST' && sendsJson(submit))) {
      const postInstead = (): void => {
        if (!event.defaultPrevented) postUntil(sending.signal, submit);
      };
      if (enhance || methodOverride) postInstead();
      // Turbo and htmx know these methods, and must find the form as it was written.
      else event.composedPath().at(-1)!.addEventListener('submit', postInstead, sending);
    }
    setTimeout(() => {
      sending.abort();
      if (event.defaultPrevented) attempt.end();
      else this.#awaitNextPage(posted);
    });
  }

  /** Follows a redirect that answered an enhanced submit. */
  navigate(url: string, submit: Submit): void {
    this.#attempt = submit.attempt;
    this.#awaitNextPage(this.#fingerprint(submit, submit.controlEntries));
    this.#announceNavigation(submit.attempt);
    windowOf(submit.form).location.assign(url);
  }

  /** Whether these very values were posted, and no answer has been seen. It says so once: the next try is meant. */
  mayBeOnItsWay(source: SubmitSource, entries: FormData): boolean {
    const posted = this.#posted;
    this.#posted = undefined;
    return !!posted && posted === this.#fingerprint(source, entries);
  }

  /** The person has stayed, and carries on. */
  stopWaiting(): void {
    this.#attempt?.end();
  }

  /** The person has seen the answer, and has come back from it. */
  forget(): void {
    this.#posted = undefined;
    this.stopWaiting();
  }

  /** The wait runs only while the form is on the page, so that no timer holds one that was removed. */
  restartTimer(): void {
    const attempt = this.#attempt;
    clearTimeout(this.#timer);
    if (attempt?.isUnderWay && this.#scope.connection) this.#timer = setTimeout(() => attempt.end(), BUSY_MS);
  }

  #announceNavigation(attempt: Attempt): void {
    this.#scope.state.features.typedFor<SubmitHooks>().notify('beforeNavigate', attempt);
  }

  #awaitNextPage(posted?: string): void {
    this.#posted = posted;
    this.restartTimer();
  }

  /** Nothing for a GET, which may be repeated freely. */
  #fingerprint(source: SubmitSource, entries: FormData): string | undefined {
    if (methodOf(source) === 'GET') return undefined;
    return [this.#host.enhance, methodOf(source), settingOf('action', source), fingerprintOf(entries)].join();
  }
}

function hasDestination({ form, submitter }: SubmitSource): boolean {
  return ['action', 'method'].some((name) => form.hasAttribute(name) || submitter?.hasAttribute(`form${name}`));
}

function replacesPage(source: SubmitSource): boolean {
  const target = settingOf('target', source);
  return /^(_self|_parent|_top)?$/i.test(target) || target === window.name;
}

/** A browser takes a method that it does not know for GET, which would put the values in the address. */
function postUntil(signal: AbortSignal, { form, submitter }: SubmitSource): void {
  const [element, name] = submitter?.hasAttribute('formmethod') ? [submitter, 'formmethod'] : [form, 'method'];
  const before = element.getAttribute(name);
  element.setAttribute(name, 'post');
  signal.addEventListener('abort', () => setAttribute(element, name, before));
}
