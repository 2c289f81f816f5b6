import type { FormHost } from '../../controller/feature.js';
import { UNREADABLE, type FindingSource } from '../../controller/finding-source.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { pageFeatures } from '../../form/binding/page-features.js';
import { formElementOf, type FormFeature } from '../../form/form-feature.js';
import type { Answer } from '../../form/submit/answer.js';
import type { SubmitSource } from '../../form/submit/settings.js';
import type { Submit } from '../../form/submit/submit.js';
import type { Finding } from '../../messages/finding.js';
import { sayForm } from '../../messages/sections/form.js';
import { tagsMissingFrom } from './elements.js';
import { featuresMissingFrom, missingFeatures } from './features.js';
import { loadLanguageOf, loadLanguagesAround } from './languages.js';
import { watchRoot } from './page-watcher.js';
import { loadPieces } from './pieces.js';
import { onlyCloses, scopesByForm } from './plain-form.js';

const NOT_LOADED: Finding[] = [{ path: '', message: ({ locale }) => sayForm('partNotLoaded', locale) }];
const loaderSource: FindingSource = { rank: UNREADABLE, isEager: true };

/** The feature that fetches what one form needs, and holds its submit until that has come. */
export class FormLoader implements FormFeature {
  readonly name = 'loader';
  readonly #scope: FormScope;
  /** Nothing in the markup shows that a page will call `respondWith` or `setServerErrors`, until it does. */
  #readsReplies = false;
  #isClosing = false;

  constructor(scope: FormScope) {
    this.#scope = scope;
  }

  attached(signal: AbortSignal): void {
    const { form, visibleForm } = this.#scope;
    const onUse = (): void => this.#loadForUse();
    if (form) scopesByForm.set(form, this.#scope);
    for (const type of ['focusin', 'pointerdown']) visibleForm.addEventListener(type, onUse, { signal });
  }

  afterScan(): void {
    const scope = this.#scope;
    if (!scope.connection) return;
    for (const root of [scope.element.getRootNode() as ParentNode, ...scope.shadowRoots]) watchRoot(root);
    loadLanguageOf(scope.element);
    for (const tree of [scope.visibleForm, ...scope.shadowRoots]) loadLanguagesAround('input,select,textarea', tree);
    const tags = this.#missingTags();
    const features = this.#missingFeatures();
    if (!tags.length && !features.length) this.#show([]);
    // A missing element leaves a hole in the form, which needs a word at once. A feature is not missed until the submit.
    void loadPieces(tags).then((haveCome) => !haveCome && this.#missingTags().length && this.#show(NOT_LOADED));
    void loadPieces(features.filter((name) => name !== 'enhance'));
    if (scope.visibleForm.matches(':focus-within')) this.#loadForUse();
  }

  interceptSubmit(source: SubmitSource): void {
    this.#isClosing = onlyCloses(source);
    queueMicrotask(() => (this.#isClosing = false));
  }

  pendingWork(): Promise<boolean> | undefined {
    // Without a <lumeo-form> there is no place for the message, so `holdPlainForm` does the waiting.
    if (!this.#scope.owner || this.#isClosing) return undefined;
    const missing = [...this.#missingTags(), ...this.#missingFeatures()];
    this.#show([]);
    if (!missing.length) return undefined;
    return loadPieces(missing).then((haveCome) => {
      if (!haveCome) this.#show(NOT_LOADED);
      return haveCome;
    });
  }

  async readReply(replyOrBody: unknown, paths: string[], host?: FormHost): Promise<Finding[]> {
    const replies = await this.#loadReplies();
    return replies ? replies.readReply!(replyOrBody, paths, host) : NOT_LOADED;
  }

  async awaitAnswer(response: Promise<unknown>, submit: Submit): Promise<Answer> {
    // The replies feature deals with a rejection, but that may come before the feature does.
    response.catch(() => {});
    const replies = await this.#loadReplies();
    return replies ? replies.awaitAnswer!(response, submit) : { outcome: 'unknown', findings: NOT_LOADED };
  }

  /** What matters only once a person uses the form. No submit waits for Turbo's piece, which is for its Back button. */
  #loadForUse(): void {
    void loadPieces(missingFeatures({ enhance: formElementOf(this.#scope)?.enhance, turbo: 'Turbo' in window }));
  }

  async #loadReplies(): Promise<FormFeature | undefined> {
    this.#readsReplies = true;
    await loadPieces(missingFeatures({ replies: true }));
    return pageFeatures.factories.get('replies')?.(this.#scope as never);
  }

  #missingTags(): string[] {
    const { element, visibleForm, shadowRoots, form } = this.#scope;
    return tagsMissingFrom([...new Set([element, visibleForm]), ...shadowRoots], form);
  }

  #missingFeatures(): string[] {
    return [...featuresMissingFrom(this.#scope), ...missingFeatures({ replies: this.#readsReplies })];
  }

  #show(findings: Finding[]): void {
    if (this.#scope.owner) this.#scope.state.fields.ensure('').setFindings(loaderSource, findings);
  }
}
