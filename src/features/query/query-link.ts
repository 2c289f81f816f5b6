import { serverSource } from '../../controller/finding-source.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { isHidden } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import type { FormFeature } from '../../form/form-feature.js';
import type { Answer } from '../../form/submit/answer.js';
import type { FormElement } from '../../form/submit/form-settings.js';
import { methodOf, type SubmitSource } from '../../form/submit/settings.js';
import type { Submit } from '../../form/submit/submit.js';
import { nameOf } from '../../messages/field-name.js';
import type { MessageContext } from '../../messages/finding.js';
import { sayFeature } from '../../messages/sections/features.js';
import { isEqual } from '../../model/compare.js';
import { keyIn, shortenNames, writeTexts } from './query-values.js';

function isReturnToPage(event: Event): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return event instanceof PageTransitionEvent && (event.persisted || navigation?.type === 'back_forward');
}

/** Keeps a form with `from-query` in step with the page's URL. */
export class QueryLink implements FormFeature {
  readonly name = 'query';
  readonly #scope: FormScope;
  readonly #host: FormElement;
  /** The button of the submit that is being sent, whose `formmethod` counts. */
  #submitter?: HTMLElement | null;
  #filled = new WeakSet<ControlBinding>();
  /** The query that the controls last agreed with. */
  #search?: string;

  constructor(scope: FormScope, host: FormElement) {
    this.#scope = scope;
    this.#host = host;
  }

  attached(signal: AbortSignal): void {
    const { form, grouping } = this.#scope;
    if (!form) return;
    const onFormData = ({ formData }: FormDataEvent): void => {
      if (this.#isGet) shortenNames(formData, grouping.bindings);
    };
    form.addEventListener('formdata', onFormData, { signal });
    for (const type of ['popstate', 'pageshow']) addEventListener(type, (event) => this.#onHistory(event), { signal });
  }

  settingChanged(name: PropertyKey): void {
    if (name === 'fromQuery') this.#scope.invalidate();
  }

  afterScan(): void {
    // Not in the middle of the search, and after a model that is being set.
    if (this.#host.fromQuery) queueMicrotask(() => this.#fill());
  }

  beforeSend({ submitter }: SubmitSource): void {
    // The browser gathers the entries again once the submit event is over.
    this.#submitter = submitter;
    setTimeout(() => (this.#submitter = null));
  }

  /** Puts an enhanced search in the page's URL, so that it can be shared and gone back to. */
  afterAccepted({ request }: Answer, submit: Submit): void {
    if (!this.#host.fromQuery || request?.method !== 'GET' || submit.isGone()) return;
    const address = new URL(location.href);
    if (address.search === request.url.search) return;
    address.search = request.url.search;
    this.#search = address.search;
    history.pushState(null, '', address);
  }

  get #isGet(): boolean {
    const { form } = this.#scope;
    return !!form && methodOf({ form, submitter: this.#submitter }) === 'GET';
  }

  #onHistory(event: Event): void {
    // Going back to a search, the browser restores what was typed for the next one.
    const isOutOfStep = this.#search !== location.search || (this.#isGet && isReturnToPage(event));
    if (!this.#host.fromQuery || !isOutOfStep) return;
    // The answer to a search that is still out would not match the address.
    const { attempt } = this.#scope.state;
    if (attempt?.isReplaceable) attempt.end();
    setTimeout(() => this.#fill({ afresh: true }));
  }

  /** Fills the controls that have not been filled from this URL yet, and validates if any value came. */
  #fill({ afresh = false } = {}): void {
    const { controller, state, connection } = this.#scope;
    // Off the page each read searches for controls anew, which would ask for another fill.
    if (!connection || !this.#host.fromQuery) return;
    state.sync();
    const before = new Map(state.fields.bound.map((field) => [field, field.value]));
    if (afresh) {
      this.#filled = new WeakSet();
      controller.reset();
    }
    this.#search = location.search;
    const toWrite = this.#takeTexts(new URLSearchParams(this.#search));
    const written = [...toWrite].map(([binding, texts]) => ({ binding, refused: writeTexts(binding, texts) }));

    state.sync();
    for (const { binding, refused: value } of written) {
      const { path, field } = binding;
      const message = (context: MessageContext): string =>
        sayFeature('fromLink', context.locale, { label: nameOf(path, context), value });
      if (value) field?.setFindings(serverSource, [{ path, message }]);
    }
    if ([...toWrite.values()].flat().some(Boolean)) void controller.validate();
    for (const [field, value] of before) if (!isEqual(value, field.value)) state.announceChange(field, 'script');
  }

  /** Gives the query's values for each control that is still to be filled, and counts those as filled. */
  #takeTexts(query: URLSearchParams): Map<ControlBinding, string[]> {
    const isGet = this.#isGet;
    // A link must not set what a person cannot see in a form that posts, such as its anti-forgery token.
    const bindings = this.#scope.grouping.bindings.filter(
      ({ path, controls }) => path && (isGet || !isHidden(controls[0])),
    );
    // In a search's own query, a box that is missing was unticked.
    const isOwnSearch = isGet && bindings.some((binding) => keyIn(query, binding));
    // Controls that share a name take its values in turn.
    const turns = new Map<string | undefined, number>();
    const texts = new Map<ControlBinding, string[]>();
    for (const binding of bindings) {
      const key = keyIn(query, binding);
      const turn = turns.get(key) ?? 0;
      turns.set(key, turn + 1);
      // With the loader, a person may have typed before this code arrived.
      const isDue = !this.#filled.has(binding) && !binding.field?.edited && (key || isOwnSearch);
      if (isDue) texts.set(binding, key ? query.getAll(key).slice(turn) : []);
      this.#filled.add(binding);
    }
    return texts;
  }
}
