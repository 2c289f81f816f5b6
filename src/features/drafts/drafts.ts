import type { ReactiveElement } from '@lit/reactive-element';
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
import { DraftStore } from './store.js';

/** What drafts need from a `<lumeo-form>`. */
export interface DraftHost extends ReactiveElement {
  /** The key that the form had when `clearDraft()` was called, until that has been done. */
  draftToClear?: string | null;
  updateDraft?: () => void;
}

const SIGNS_OF_A_PERSON = ['pointerdown', 'keydown', 'click', 'input', 'change'];

/** The feature that keeps a draft for a form with the `draft` attribute. */
export class Drafts implements LumeoFeature {
  readonly name = 'drafts';
  readonly observedAttributes = ['draft', 'draft-storage', 'draft-max-age', 'data-no-draft', 'autocomplete'];
  readonly #form: FormController;
  readonly #host: DraftHost;
  #notice?: DraftNotice;
  #draft?: OpenDraft;
  /** The storage and the key of that draft. */
  #place?: string;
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
    host.addEventListener('lumeo-submit-success', (event) => this.#noteAnswer(event, true));
    host.addEventListener('lumeo-submit-error', (event) => this.#noteAnswer(event, false));
    host.updateDraft = () => this.#update();
  }

  attached(signal: AbortSignal): void {
    const options = { signal, capture: true };
    const flush = (): void => this.#draft?.flush();
    for (const type of SIGNS_OF_A_PERSON) addEventListener(type, () => (this.#hasPersonActed = true), options);
    for (const type of ['pagehide', 'visibilitychange']) addEventListener(type, flush, options);
    signal.addEventListener('abort', flush);
    const onStepChange = (): void => {
      if (this.#hasPersonActed && !this.#draft?.isRestoring) this.#draft?.noteStepChange();
    };
    this.#host.addEventListener('lumeo-step-change', onStepChange, options);
  }

  afterScan(): void {
    this.#draft?.noteScan();
    this.#updateSoon();
  }

  afterLoad(isReset: boolean): void {
    // An app that shows another record sets the key and the values in either order.
    const draft = this.#place === this.#wantedPlace ? this.#draft : undefined;
    if (isReset && draft) {
      draft.clear(new ChangeLog(this.#form));
      this.#notice!.hide();
    } else {
      draft?.noteLoad();
    }
    this.#updateSoon();
  }

  valueChanged(field: FieldState, origin: ValueOrigin): void {
    const draft = this.#place === this.#wantedPlace ? this.#draft : undefined;
    if (!draft || draft.isRestoring || origin === 'draft' || origin === 'derived') return;
    if (this.#hasPersonActed) return draft.noteEdit(field, origin === 'script');
    if (this.#overwritten.has(field)) return;
    this.#overwritten.add(field);
    if (controlsOf(field).length) draft.noteOverwritten(field);
    else draft.noteLoad();
    this.#updateSoon();
  }

  afterSend({ isNative }: { isNative: boolean }): void {
    if (isNative) return this.#draft?.noteNativePost();
    this.#sent = this.#draft;
    this.#sent?.noteRequest();
  }

  get #wantedPlace(): string | undefined {
    const key = this.#host.getAttribute('draft');
    return key ? `${this.#host.getAttribute('draft-storage')} ${key}` : undefined;
  }

  #noteAnswer({ target }: Event, isAccepted: boolean): void {
    if (target !== this.#host) return;
    this.#sent?.noteAnswer(isAccepted);
    if (isAccepted && this.#sent === this.#draft) this.#notice?.hide();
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
    if (this.#place !== this.#wantedPlace) this.#open(key);
    const { draftToClear } = host;
    host.draftToClear = undefined;
    if (draftToClear) new DraftStore(host, draftToClear).remove({ evenOfOtherTab: true });
    if (draftToClear && draftToClear === key) {
      this.#draft!.clear(new ChangeLog(this.#form, { fromNow: true }));
      this.#notice!.hide();
    }
    if (host.isConnected) this.#draft?.restore({ movesStep: !this.#hasPersonActed });
  }

  #open(key: string | null): void {
    const form = this.#form;
    const previous = this.#draft;
    previous?.flush();
    this.#notice?.hide();
    this.#draft = undefined;
    this.#place = this.#wantedPlace;
    if (!key) return;
    if (previous?.isShown) form.reset();
    this.#notice ??= new DraftNotice(this.#host, {
      restore: () => this.#draft?.acceptOffer(),
      discard: () => this.#draft?.discard(),
    });
    this.#draft = new OpenDraft(form, new DraftStore(this.#host, key), this.#notice);
    this.#hasPersonActed = false;
    // With the loader, a person may have typed before this code arrived.
    if (!previous) for (const field of fieldsIn(form).filter(wasEdited)) this.#draft.noteEdit(field, false);
  }
}
