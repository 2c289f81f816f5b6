import { fieldsIn, findInForm, type FieldState, type FormController } from '../../extend/index.js';
import { ChangeLog } from './change-log.js';
import type { Draft } from './format.js';
import type { DraftNotice } from './notice.js';
import { resetAloud } from './reset-aloud.js';
import { restore } from './restore.js';
import type { DraftStore } from './store.js';

const SAVE_AFTER_MS = 400;

type StepsElement = HTMLElement & { current?: string };

/** The draft of one form under one key, from when it is read until the form takes another key. */
export class OpenDraft {
  /** The draft itself is changing the form. */
  isRestoring = false;
  readonly store: DraftStore;
  readonly #form: FormController;
  readonly #notice: DraftNotice;
  #log: ChangeLog;
  /** While a request is out, the changes that it does not carry. */
  #sinceSent?: ChangeLog;
  /** The stored draft, until the person has been told of it or has answered its offer. */
  #found?: Draft;
  #wasPosted = false;
  /** An earlier request has ended with an unknown outcome. */
  #mayHaveArrived = false;
  #wantedStep?: string;
  /** How many fields there were when that step was last tried. */
  #stepTriedWith?: number;
  /** The time of the last change, while it is still to be saved. */
  #changedAt?: number;
  #saved = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(form: FormController, store: DraftStore, notice: DraftNotice) {
    this.#form = form;
    this.store = store;
    this.#notice = notice;
    this.#log = new ChangeLog(form);
    this.#found = store.read();
    if (this.#found && !this.#found.sent) this.#takeIn(this.#found);
  }

  /** The form shows values that belong to this draft. */
  get isShown(): boolean {
    return !this.#log.isEmpty && this.#form.isDirty();
  }

  /** Goes on from the same form's draft in the other storage. */
  takeOver(other: OpenDraft): void {
    other.store.remove();
    if (other.#log.isEmpty) return;
    this.#log = other.#log;
    this.#found = this.#wantedStep = undefined;
    this.#saveSoon();
  }

  noteEdit(field: FieldState, isWrite: boolean): void {
    for (const log of this.#logs) log.noteEdit(field, isWrite);
    // A person who has begun stays on their step.
    this.#wantedStep = undefined;
    this.#saveSoon();
  }

  /** The field has a value that is not the person's, so the draft's value is due again. */
  noteOverwritten(field: FieldState): void {
    this.#log.shown.delete(field);
  }

  noteStepChange(steps: EventTarget): void {
    if (this.isRestoring || steps !== this.#steps) return;
    this.#wantedStep = undefined;
    if (!this.#log.isEmpty) this.#saveSoon();
  }

  noteScan(): void {
    for (const log of this.#logs) log.followScan();
  }

  noteLoad(): void {
    for (const log of this.#logs) log.followLoad();
    this.#stepTriedWith = undefined;
  }

  noteRequest(): void {
    this.#sinceSent = new ChangeLog(this.#form, { fromNow: true });
    this.saveNow();
  }

  noteAnswer(outcome: string): void {
    const sinceSent = this.#sinceSent;
    this.#sinceSent = undefined;
    if (!sinceSent) return;
    if (outcome === 'accepted') return this.clear(sinceSent);
    this.#mayHaveArrived ||= outcome === 'unknown';
  }

  markAsSent(): void {
    if (this.#log.isEmpty) return;
    this.#wasPosted = true;
    this.saveNow();
  }

  /** Puts into the form whatever fits it now. */
  restore(): void {
    // A model that is loaded during a request is most likely its answer.
    if (this.#sinceSent && this.#form.isSubmitting) return;
    const log = this.#log;
    const found = this.#found;
    this.isRestoring = true;
    try {
      const { hasWritten, hasFound, hasDropped } = restore(log);
      this.#goToStep(hasWritten);
      if (hasDropped) this.#saveSoon(this.#changedAt ?? this.#saved);
      if (found?.sent) {
        if (this.#isNews(found)) this.#notice.show('draftOffered', found.saved);
        else this.#notice.hide();
      } else if (found && hasFound) {
        this.#notice.show(found.unanswered ? 'draftUnanswered' : 'draftRestored', found.saved);
        this.#found = undefined;
      }
    } finally {
      this.isRestoring = false;
    }
  }

  acceptOffer(): void {
    const found = this.#found;
    if (!found) return;
    this.#found = undefined;
    this.#takeIn(found);
    this.restore();
    this.#saveSoon();
    this.#notice.show('draftRestored', found.saved);
  }

  discard(): void {
    // What the person has typed beside an offer is not part of it.
    if (this.#found?.sent) this.clear(this.#log);
    else resetAloud(this.#form);
    this.#notice.show('draftDiscarded');
  }

  /** Removes the draft, and goes on with another log. */
  clear(log: ChangeLog): void {
    this.#log = log;
    this.#sinceSent = this.#found = this.#wantedStep = this.#changedAt = undefined;
    this.#wasPosted = this.#mayHaveArrived = false;
    this.store.remove();
    if (!log.isEmpty) this.#saveSoon();
  }

  /** Saves the draft even if no value has changed, as what is known of its request has. */
  saveNow(): void {
    if (this.#log.isEmpty) return;
    this.#saveSoon();
    this.flush();
  }

  /** Saves now what is waiting to be saved. A form that has not been changed writes nothing. */
  flush(): void {
    const { values, lists, isEmpty } = this.#log;
    const saved = this.#changedAt;
    clearTimeout(this.#timer);
    this.#changedAt = undefined;
    if (!saved) return;
    this.#saved = saved;
    const step = this.#wantedStep ?? this.#steps?.current;
    const unanswered = !!this.#sinceSent || this.#mayHaveArrived || undefined;
    if (!isEmpty) this.store.write({ saved, step, sent: this.#wasPosted || undefined, unanswered, values, lists });
    else if (this.#found?.sent) this.store.write(this.#found);
    else this.store.remove();
  }

  get #logs(): ChangeLog[] {
    return this.#sinceSent ? [this.#log, this.#sinceSent] : [this.#log];
  }

  get #steps(): StepsElement | undefined {
    return findInForm(this.#form, 'lumeo-form-steps:defined')[0];
  }

  #takeIn(draft: Draft): void {
    this.#log.merge(draft);
    this.#saved = draft.saved;
    this.#wantedStep = draft.step;
    this.#mayHaveArrived = !!draft.unanswered;
  }

  #saveSoon(changedAt = Date.now()): void {
    this.#changedAt = changedAt;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), SAVE_AFTER_MS);
  }

  /** The steps stop at the first that does not pass, which values or fields that come later may mend. */
  #goToStep(hasNewValues?: boolean): void {
    const steps = this.#wantedStep && this.#steps;
    const fieldCount = fieldsIn(this.#form).length;
    if (!steps || (!hasNewValues && fieldCount === this.#stepTriedWith)) return;
    this.#stepTriedWith = fieldCount;
    steps.current = this.#wantedStep;
  }

  /** A page that shows what was posted, in its record or beside its errors, has no need of the offer. */
  #isNews({ values, lists }: Draft): boolean {
    const log = this.#log;
    const differs = (field: FieldState): boolean => {
      const value = values.get(log.addresses.ofField(field));
      return value !== undefined && log.isChange(field, value);
    };
    return lists.size > 0 || fieldsIn(this.#form).some(differs);
  }
}
