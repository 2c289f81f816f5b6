import type { ReactiveElement } from '@lit/reactive-element';
import type { LumeoSubmitSuccessEvent } from '../../element/form-events.js';
import { reportMistake } from '../../element/mistakes.js';
import {
  controlsOf,
  fieldsIn,
  wasEdited,
  type FieldState,
  type FormController,
  type LumeoFeature,
  type ValueOrigin,
} from '../../extend/index.js';
import { ChangeLog } from './change-log.js';
import { DraftNotice } from './notice.js';
import { OpenDraft } from './open-draft.js';
import { DraftStore, usesLocalStorage } from './store.js';

/** What drafts need from a `<lumeo-form>`. */
export interface DraftHost extends ReactiveElement {
  /** The key that the form had when `clearDraft()` was called, until that has been done. */
  draftToClear?: string | null;
  updateDraft?: () => void;
}

const SIGNS_OF_A_PERSON = ['pointerdown', 'keydown', 'click', 'input', 'change'];

/** A redirect counts as a success, also one that a server makes because the person's session has ended. */
function mayLeadToSignIn({ detail: { response, body } }: LumeoSubmitSuccessEvent): boolean {
  return !!response?.redirected && typeof body === 'string' && /type=["']?password/i.test(body);
}

/** The feature that keeps a draft for a form with the `draft` attribute. */
export class Drafts implements LumeoFeature {
  readonly name = 'drafts';
  readonly observedAttributes = ['draft', 'draft-storage', 'draft-max-age', 'data-no-draft', 'autocomplete'];
  readonly #form: FormController;
  readonly #host: DraftHost;
  #notice?: DraftNotice;
  #draft?: OpenDraft;
  /** The draft that was open last. It stays while the form has no key. */
  #latest?: OpenDraft;
  /** The draft whose values are in a request. It may have been closed since. */
  #sent?: OpenDraft;
  /** Until the person does something, a new value is the page's own or the browser's, as after Back. */
  #hasPersonActed = false;
  /** Fields whose draft values have been put back once. A page that insists on its own value then has its way. */
  readonly #overwritten = new WeakSet<FieldState>();
  #isUpdateDue = false;

  constructor(form: FormController, host: DraftHost) {
    this.#form = form;
    this.#host = host;
    host.addEventListener('lumeo-submit-success', (event) => this.#noteAnswer(event, 'accepted'));
    host.addEventListener('lumeo-submit-error', (event) => this.#noteAnswer(event, event.detail.outcome));
    host.updateDraft = () => this.#update();
  }

  attached(signal: AbortSignal): void {
    const options = { signal, capture: true };
    const flush = (): void => this.#draft?.flush();
    for (const type of SIGNS_OF_A_PERSON) addEventListener(type, () => (this.#hasPersonActed = true), options);
    for (const type of ['pagehide', 'visibilitychange']) addEventListener(type, flush, options);
    signal.addEventListener('abort', flush);
    const onStepChange = (event: Event): void => {
      if (this.#hasPersonActed) this.#draft?.noteStepChange(event.composedPath()[0]);
    };
    this.#host.getRootNode().addEventListener('lumeo-step-change', onStepChange, options);
  }

  afterScan(): void {
    this.#draft?.noteScan();
    this.#updateSoon();
  }

  afterLoad(isReset: boolean): void {
    const draft = this.#draftForKey;
    if (isReset && draft) {
      draft.clear(new ChangeLog(this.#form));
      this.#notice!.hide();
    } else {
      draft?.noteLoad();
    }
    this.#updateSoon();
  }

  valueChanged(field: FieldState, origin: ValueOrigin): void {
    const draft = this.#draftForKey;
    if (!draft || draft.isRestoring || origin === 'draft' || origin === 'derived') return;
    if (this.#hasPersonActed) return draft.noteEdit(field, origin === 'script');
    if (this.#overwritten.has(field)) return;
    this.#overwritten.add(field);
    if (controlsOf(field).length) draft.noteOverwritten(field);
    else draft.noteLoad();
    this.#updateSoon();
  }

  afterSend({ isNative }: { isNative: boolean }): void {
    if (isNative) return this.#draft?.markAsSent();
    this.#sent = this.#draft;
    this.#sent?.noteRequest();
  }

  /** Nothing between a change of the key and the next update, as the values are then those of another record. */
  get #draftForKey(): OpenDraft | undefined {
    return this.#draft?.store.key === this.#host.getAttribute('draft') ? this.#draft : undefined;
  }

  #noteAnswer(event: Event, outcome: string): void {
    if (event.target !== this.#host) return;
    const isAccepted = outcome === 'accepted';
    const isInDoubt = isAccepted && mayLeadToSignIn(event as LumeoSubmitSuccessEvent);
    const isOpen = this.#sent === this.#draft;
    this.#sent?.noteAnswer(isInDoubt ? 'unknown' : outcome);
    if (isInDoubt) this.#sent?.markAsSent();
    // Another form may have the key by now, and its draft is the newer one.
    else if (isOpen && this.#host.isConnected) this.#sent?.saveNow();
    if (isAccepted && isOpen) this.#notice?.hide();
    this.#sent = undefined;
    this.#updateSoon();
  }

  /** Not in the middle of a search, nor between a model and the key that goes with it. */
  #updateSoon(): void {
    // Off the page each read searches for controls anew, which would ask for another update.
    if (this.#isUpdateDue || !this.#host.isConnected) return;
    this.#isUpdateDue = true;
    queueMicrotask(() => {
      this.#isUpdateDue = false;
      if (this.#host.isConnected) this.#update();
    });
  }

  #update(): void {
    const host = this.#host;
    const key = host.getAttribute('draft');
    if (key === '') reportMistake(host, 'draft needs a key that no other form on the site has, as in draft="booking".');
    const store = this.#draftForKey?.store;
    if (key ? store?.isLocal !== usesLocalStorage(host) : this.#draft) this.#open(key);
    const { draftToClear } = host;
    host.draftToClear = undefined;
    if (draftToClear) new DraftStore(host, draftToClear).remove({ evenOfOtherTab: true });
    if (draftToClear && draftToClear === key) {
      this.#draft!.clear(new ChangeLog(this.#form, { fromNow: true }));
      this.#notice!.hide();
    }
    if (host.isConnected) this.#draft?.restore();
  }

  #open(key: string | null): void {
    const form = this.#form;
    const inOtherStorage = this.#draftForKey;
    const isOtherRecord = !!this.#latest && this.#latest.store.key !== key;
    this.#draft?.flush();
    this.#draft = undefined;
    this.#notice?.hide();
    if (!key) return;
    if (isOtherRecord && this.#latest!.isShown) form.reset();
    this.#notice ??= new DraftNotice(this.#host, {
      restore: () => this.#draft?.acceptOffer(),
      discard: () => this.#draft?.discard(),
    });
    const draft = new OpenDraft(form, new DraftStore(this.#host, key), this.#notice);
    this.#draft = this.#latest = draft;
    this.#hasPersonActed = false;
    if (inOtherStorage) return draft.takeOver(inOtherStorage);
    // A person may have typed before the form had a key, or before this code arrived.
    const edited = isOtherRecord ? [] : fieldsIn(form).filter((field) => field.isDirty && wasEdited(field));
    for (const field of edited) draft.noteEdit(field, false);
  }
}
