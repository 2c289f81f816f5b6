import type { WorkPurpose } from '../../controller/feature.js';
import { UNREADABLE, type FindingSource } from '../../controller/finding-source.js';
import type { FormState } from '../../controller/form-state.js';
import type { SentFields } from '../../controller/sent-fields.js';
import { matches, selectAll } from '../../element/selecting.js';
import { isRevisit } from '../../element/revisit.js';
import { OPTIONAL_ATTRIBUTES } from '../../features/missing/optional-features.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { pageFeatures } from '../../form/binding/page-features.js';
import { formElementOf, isUsedInEveryForm, type FormFeature } from '../../form/form-feature.js';
import type { Answer } from '../../form/submit/answer.js';
import type { SubmitSource } from '../../form/submit/settings.js';
import type { PassedSubmit } from '../../form/submit/submit-hooks.js';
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

const formsOnPage = new Set<FormScope>();

/** The feature that fetches what one form needs, and holds its submit until that has come. */
export class FormLoader implements FormFeature {
  readonly name = 'loader';
  readonly observedAttributes = OPTIONAL_ATTRIBUTES;
  readonly #scope: FormScope;
  /** Nothing in the markup shows that a page will call `respondWith` or `setServerErrors`, until it does. */
  #readsReplies = false;
  #wasSendingAskedFor = false;
  #isClosing = false;
  #bubbleAskedAt?: number;
  #lookTimer?: ReturnType<typeof setTimeout>;

  constructor(scope: FormScope) {
    this.#scope = scope;
  }

  attached(signal: AbortSignal): void {
    const { form, visibleForm } = this.#scope;
    const onUse = (): void => this.#loadForUse();
    if (this.#scope.owner) formsOnPage.add(this.#scope);
    signal.addEventListener('abort', () => formsOnPage.delete(this.#scope));
    if (form) scopesByForm.set(form, this.#scope);
    for (const type of ['focusin', 'pointerdown']) visibleForm.addEventListener(type, onUse, { signal });
  }

  afterScan(): void {
    clearTimeout(this.#lookTimer);
    // Looking takes as long as a whole search, so a run of small changes gets one look. A submit looks for itself.
    if (this.#scope.part) this.#lookTimer = setTimeout(() => this.#lookAtForm());
    else this.#lookAtForm();
  }

  settingChanged(name: PropertyKey): void {
    const [missing] = missingFeatures({
      validators: name === 'validator',
      query: name === 'fromQuery',
      'warn-unsaved': name === 'warnUnsaved',
    });
    if (missing) this.#scope.invalidate();
  }

  valueChanged(): void {
    if (!isUsedInEveryForm('sending')) this.#loadForUse();
  }

  errorUnplaced(): void {
    const { submitCount } = this.#scope.state;
    // After a failure it is asked for again at the next submit, and not at every keystroke.
    void loadPieces(missingFeatures({ 'message-bubble': submitCount !== this.#bubbleAskedAt }));
    this.#bubbleAskedAt = submitCount;
  }

  afterLoad(): void {
    void loadPieces(featuresMissingFrom(this.#scope));
  }

  interceptSubmit(source: SubmitSource): void {
    this.#isClosing = onlyCloses(source);
    queueMicrotask(() => (this.#isClosing = false));
  }

  pendingWork(before: WorkPurpose): Promise<boolean> | undefined {
    // Without a <lumeo-form> there is no place for the message, so `holdPlainForm` does the waiting.
    if (!this.#scope.owner || this.#isClosing) return undefined;
    const missing = [...this.#missingTags(), ...featuresMissingFrom(this.#scope)];
    if (before === 'sending') {
      this.#wasSendingAskedFor = true;
      missing.push(...this.#missingForSending());
    }
    this.#show([]);
    if (!missing.length) return undefined;
    return loadPieces(missing).then((haveCome) => {
      if (!haveCome) this.#show(NOT_LOADED);
      return haveCome;
    });
  }

  /** Leaves a dialog's Cancel button to the browser, as long as the feature that would do so is missing. */
  submitPassed({ attempt }: PassedSubmit): boolean {
    if (!this.#isClosing || isUsedInEveryForm('sending')) return false;
    attempt.end();
    return true;
  }

  async readReply(replyOrBody: unknown, sent: SentFields, state: FormState): Promise<() => void> {
    const replies = await this.#loadReplies();
    return replies ? replies.readReply!(replyOrBody, sent, state) : () => this.#show(NOT_LOADED);
  }

  async awaitAnswer(response: Promise<unknown>, submit: Submit): Promise<Answer | undefined> {
    // The replies feature deals with a rejection, but that may come before the feature does.
    response.catch(() => {});
    const replies = await this.#loadReplies();
    if (!replies) this.#show(NOT_LOADED);
    return replies?.awaitAnswer!(response, submit);
  }

  #lookAtForm(): void {
    const scope = this.#scope;
    if (!scope.connection) return;
    for (const root of [scope.element.getRootNode() as ParentNode, ...scope.shadowRoots]) watchRoot(root);
    loadLanguageOf(scope.element);
    for (const tree of [scope.visibleForm, ...scope.shadowRoots]) loadLanguagesAround('input,select,textarea', tree);
    const tags = this.#missingTags();
    const features = featuresMissingFrom(scope);
    const wasSendingMissed = this.#wasSendingAskedFor && this.#missingForSending().length;
    if (!tags.length && !features.length && !wasSendingMissed) this.#show([]);
    // A missing element leaves a hole in the form, which needs a word at once. A feature is not missed until the submit.
    void loadPieces(tags).then((haveCome) => !haveCome && this.#missingTags().length && this.#show(NOT_LOADED));
    void loadPieces(features);
    // No submit waits for these.
    const isLong = scope.owner && scope.isLong;
    void loadPieces(missingFeatures({ 'warn-unsaved': formElementOf(scope)?.warnUnsaved, 'long-forms': isLong }));
    // In a page's own form, it matters even if the person never comes to ours.
    if (isRevisit() || scope.element.closest('form')) this.#loadForBack();
    if (matches(scope.visibleForm, ':focus-within')) this.#loadForUse();
  }

  /** What matters only once a person uses the form. No submit waits for Turbo's piece, which is for its Back button. */
  #loadForUse(): void {
    const { editCount, fields } = this.#scope.state;
    const missing = this.#missingForSending();
    // An untouched form that would be refused is not about to be sent. The larger `enhance` gets a head start anyway.
    const isTooSoon = missing[0] === 'sending' && !editCount && fields.bound.some((field) => field.blockingError());
    void loadPieces([...(isTooSoon ? [] : missing), ...missingFeatures({ turbo: 'Turbo' in window })]);
    this.#loadForBack();
  }

  /** The browser needs no help with a page's only form, unless that has rows or stands in another. */
  #loadForBack(): void {
    const { element, owner, visibleForm } = this.#scope;
    if (!owner || isUsedInEveryForm('back')) return;
    // On a second visit, the other form may be in a dialog that has yet to be made.
    const mayBeMixedUp = formsOnPage.size > 1 || (owner.hasOwnForm && (isRevisit() || element.closest('form')));
    if (mayBeMixedUp || selectAll(visibleForm, 'lumeo-form-array').length) void loadPieces(['back']);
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

  #missingForSending(): string[] {
    const host = formElementOf(this.#scope);
    // The piece for `enhance` includes the other two.
    return missingFeatures(host?.enhance ? { enhance: true } : { sending: host, replies: this.#readsReplies });
  }

  #show(findings: Finding[]): void {
    if (this.#scope.owner) this.#scope.state.fields.ensure('').setFindings(loaderSource, findings);
  }
}
