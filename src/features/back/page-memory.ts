// Saves the records of a page's forms while it is in use, and reads them once the person is back.
import { isRevisit } from '../../element/revisit.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { comparePlaces, placeOf } from './form-place.js';
import { keepHostForms } from './host-form.js';
import { readRecords, writeRecords, type FormRecord } from './records.js';

/** A phone may put a page away without an event, so each change is saved. */
const SAVE_AFTER_MS = 50;
/** Saving reads every field, so it is not done for each key. */
const SAVE_TYPING_AFTER_MS = 400;

export interface RememberedForm {
  readonly scope: FormScope;
  /** Whether the browser alone would lose some of it, even on a page with no other form. */
  readonly needsRecord: boolean;
  readonly wasChanged: boolean;
  toRecord(): FormRecord;
  restore(): void;
}

export class PageMemory {
  /** What was saved when the page was left. It is empty until the browser has restored what it can. */
  records: FormRecord[] = [];
  hasPersonActed = false;
  readonly #forms = new Set<RememberedForm>();
  readonly #address = location.pathname;
  #isRead = !isRevisit();
  #timer?: ReturnType<typeof setTimeout>;
  #standIns: Element[] = [];

  constructor() {
    // Chromium restores native controls after `load`, and must not have the last word.
    const readSoon = (): void => void setTimeout(() => this.#read());
    if (document.readyState === 'complete') readSoon();
    else addEventListener('pageshow', readSoon, { once: true });
    const noteActivity = (): void => {
      this.hasPersonActed = true;
      // The page has stayed, as it does for a download.
      this.#removeStandIns();
    };
    for (const type of ['pointerdown', 'keydown']) addEventListener(type, noteActivity, true);
    addEventListener('pageshow', () => {
      this.#removeStandIns();
      this.saveSoon();
    });
    addEventListener('pagehide', this.#leave);
  }

  add(form: RememberedForm, signal: AbortSignal): void {
    this.#forms.add(form);
    signal.addEventListener('abort', () => {
      this.#forms.delete(form);
      this.#stopTimer();
      this.saveSoon();
    });
    // WebKit saves a page's controls before `pagehide`.
    if (this.#isNeeded) addEventListener('beforeunload', this.#leave);
    if (this.records.length) queueMicrotask(() => this.#restoreAll());
  }

  /** Forms that are quite alike are told apart by their order, which means nothing unless all of them are there. */
  recordOf(scope: FormScope): FormRecord | undefined {
    const place = placeOf(scope);
    const records = this.records.filter((record) => record.place === place);
    const alike = this.#sorted.filter((form) => placeOf(form.scope) === place);
    const isSamePage = location.pathname === this.#address && alike.length === records.length;
    return isSamePage ? records[alike.findIndex((form) => form.scope === scope)] : undefined;
  }

  saveSoon({ isTyping = false } = {}): void {
    this.#timer ??= setTimeout(() => this.#save(), isTyping ? SAVE_TYPING_AFTER_MS : SAVE_AFTER_MS);
  }

  get #isNeeded(): boolean {
    return this.#forms.size > 1 || [...this.#forms].some((form) => form.needsRecord);
  }

  get #sorted(): RememberedForm[] {
    return [...this.#forms].sort((a, b) => comparePlaces(a.scope, b.scope));
  }

  #read(): void {
    if (this.#isRead) return;
    this.#isRead = true;
    this.records = readRecords();
    this.#restoreAll();
    this.saveSoon();
  }

  #restoreAll(): void {
    if (this.records.length) for (const form of this.#forms) form.restore();
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #save({ isLeaving = false } = {}): void {
    this.#stopTimer();
    if (!this.#isRead) return;
    const isNeeded = this.#isNeeded;
    const wasChanged = isNeeded && [...this.#forms].some((form) => form.wasChanged);
    writeRecords(wasChanged ? this.#sorted.map((form) => form.toRecord()) : [], { isLeaving });
    if (isNeeded) addEventListener('beforeunload', this.#leave);
  }

  readonly #leave = (): void => {
    this.#save({ isLeaving: true });
    this.#removeStandIns();
    this.#standIns = keepHostForms([...this.#forms].map(({ scope }) => scope));
  };

  #removeStandIns(): void {
    for (const standIn of this.#standIns.splice(0)) Element.prototype.remove.call(standIn);
  }
}
