import type { CSSResultGroup, PropertyDeclarations, PropertyValues, ReactiveElement } from '@lit/reactive-element';
import { setText } from '../../element/create.js';
import { followWording } from '../../element/follow-wording.js';
import { languageOf } from '../../element/language.js';
import { reportMistake } from '../../element/mistakes.js';
import { SteadyElement } from '../../element/steady-element.js';
import { lineageOf } from '../../element/lineage.js';
import { controlsOf, followForm, syncFields, type FormController } from '../../extend/index.js';
import { sayReview } from '../../messages/sections/review.js';
import { tokens } from '../../theme/tokens.js';
import type { AnswerRow } from './answer-row.js';
import { ChangeTrip } from './change-trip.js';
import { reviewStyles } from './form-review.styles.js';
import { outline } from './outline.js';
import { closestIn, questionsFor, STEP, STEPS } from './questions.js';
import { ReviewView } from './review-view.js';
import { ReviewWatcher } from './review-watcher.js';

/**
 * Lists a form's answers as their controls show them, each with a link to change it.
 *
 * @tag lumeo-form-review
 * @csspart base - The box around all the answers.
 * @csspart group - The answers of a step, a section, a fieldset or a list's row. A row also has the part `row`.
 * @csspart heading - A group's heading.
 * @csspart list - A `<dl>` of answers.
 * @csspart answer - One question with its value and its link.
 * @csspart label - The question.
 * @csspart value - What was answered. For a question without an answer, it also has the part `skipped`.
 * @csspart change - The Change link.
 * @csspart back - The button that leads back to the review, in a form without steps.
 */
export class LumeoFormReview extends SteadyElement {
  static override styles: CSSResultGroup = [tokens, reviewStyles];

  static override properties: PropertyDeclarations = { headingLevel: { type: Number, attribute: 'heading-level' } };

  /** The level of its outermost headings. Without it, that is 2, or in a step one below the step's heading. */
  declare headingLevel?: number;

  readonly #trip = new ChangeTrip(this);
  readonly #view = new ReviewView((row) => void this.#trip.start(this.#form!, row));
  readonly #watcher = new ReviewWatcher({
    element: this,
    base: this.#view.base,
    allChanged: () => this.#refreshAll(),
    someChanged: (changed) => this.#refreshSome(changed),
    inViewChanged: (isInView) => this.#trip.setReviewInView(isInView),
    stepChanged: () => this.#followStep(),
  });
  readonly #staleRows = new Set<AnswerRow>();
  #isAllStale = true;
  #form?: FormController;

  constructor() {
    super();
    followForm(this, (form) => this.#join(form));
    followWording(this, this.#watcher.wake);
    this.#view.base.addEventListener('focusin', () => this.#trip.end());
  }

  /** Moves focus to the start of the answers. */
  override focus(options?: FocusOptions): void {
    this.#view.base.focus(options);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#trip.backButton, this.#view.base);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    const form = this.#form;
    const locale = languageOf(this);
    if (!form) {
      this.#view.show([], locale, 0);
      // A form that is defined later has had its turn by then.
      setTimeout(() => this.#reportIfAlone());
    } else if (this.#watcher.checkShowing()) {
      if (this.#isAllStale || changed.size) this.#showAll(form, locale);
      else this.#showStaleRows(locale);
    }
    this.#isAllStale = false;
    this.#staleRows.clear();
    super.update(changed);
  }

  get #usualLevel(): number {
    const lineage = lineageOf(this);
    const steps = closestIn(lineage, STEPS) as { headingLevel?: number } | undefined;
    return closestIn(lineage, STEP) ? (steps?.headingLevel || 2) + 1 : 2;
  }

  #join(form: FormController): () => void {
    this.#form = form;
    const stopWatching = this.#watcher.watch(form);
    const stopIntercepting = form.use({
      name: 'review',
      interceptSubmit: () => this.#trip.takeSubmit(form),
      afterLoad: () => this.#trip.end(),
    });
    return () => {
      this.#form = undefined;
      stopWatching();
      stopIntercepting();
      this.#trip.end();
      this.requestUpdate();
    };
  }

  #reportIfAlone(): void {
    const isAlone = !this.#form && this.isConnected && !closestIn(lineageOf(this), 'lumeo-form,lumeo-auto-form');
    if (isAlone) reportMistake(this, 'it has no answers to list. Put it in a <lumeo-form>.');
  }

  #followStep(): void {
    this.#watcher.wake();
    this.renderNow();
    this.#trip.afterStepChange();
  }

  #refreshAll(): void {
    this.#isAllStale = true;
    this.requestUpdate();
  }

  #refreshSome(fieldsOrControls: Iterable<unknown>): void {
    for (const changed of fieldsOrControls) {
      const row = this.#view.rowOf.get(changed);
      if (row) this.#staleRows.add(row);
    }
    this.requestUpdate();
  }

  #showAll(form: FormController, locale: string): void {
    const focused = this.shadowRoot!.activeElement as HTMLElement | null;
    syncFields(form);
    const entries = outline(questionsFor(this, form));
    this.#view.show(entries, locale, this.headingLevel || this.#usualLevel);
    setText(this.#trip.backButton, sayReview('reviewBack', locale));
    // A link loses focus when its row is moved or removed.
    if (focused && !this.shadowRoot!.activeElement)
      (focused.isConnected ? focused : this).focus({ preventScroll: true });
    for (const { fields } of entries) fields.flatMap(controlsOf).forEach((control) => this.#awaitRender(control));
  }

  #showStaleRows(locale: string): void {
    for (const row of this.#staleRows) {
      row.showAnswer(locale);
      for (const control of row.entry.fields.flatMap(controlsOf)) this.#awaitRender(control);
    }
  }

  /** A control that has yet to render may be about to show something else. */
  #awaitRender(control: Partial<ReactiveElement>): void {
    if (control.isUpdatePending) void control.updateComplete!.then(() => this.#refreshSome([control]));
  }
}
