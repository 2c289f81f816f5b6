// From a Change link to its field, and back.
import { create } from '../../element/create.js';
import { selectAll } from '../../element/selecting.js';
import { lineageOf } from '../../element/lineage.js';
import {
  claimGesture,
  controlsOf,
  fieldsIn,
  focusField,
  validateFields,
  type FormController,
} from '../../extend/index.js';
import type { AnswerRow } from './answer-row.js';
import { closestIn, STEP, STEPS } from './questions.js';

/** The steps are another feature, which a page may not have loaded. */
interface Steps extends Element {
  current: string;
  goTo?(name: string, options: { returnTo?: string }): Promise<boolean>;
}

/** A step without a name goes by its number. */
function nameOfStep(step: Element & { name?: string }, steps: Element): string {
  return step.name || `${selectAll<Element>(steps, STEP).indexOf(step) + 1}`;
}

/** Takes a person to an answer. Steps lead back by themselves. Without them, Enter and a button do. */
export class ChangeTrip {
  readonly backButton: HTMLElement = create('button', { type: 'button', part: 'back', hidden: '' });
  readonly #review: HTMLElement;
  /** There is one while the person is away, and no steps will bring them back. */
  #away?: { row: AnswerRow; listening: AbortController; lastEnter?: EventTarget[] };
  /** The row whose link has led to another step. */
  #detourFrom?: AnswerRow;
  #isReviewInView = false;

  constructor(review: HTMLElement) {
    this.#review = review;
    this.backButton.onclick = () => this.#goBack();
  }

  async start(form: FormController, row: AnswerRow): Promise<void> {
    const { lineage, target } = row.entry;
    const step = closestIn(lineage, STEP);
    const ownStep = this.#ownStep;
    const steps = closestIn(lineage, STEPS) as Steps | undefined;
    // The second half of a double click would land on whatever has come under the pointer.
    if (!claimGesture()) return;
    this.end();
    if (step && step !== ownStep && steps?.goTo) {
      const name = nameOfStep(step, steps);
      const move = steps.goTo(name, { returnTo: ownStep && steps.current });
      // A listener may refuse the move. From a review beside the steps it may lead ahead, which waits for checks.
      if (steps.current !== name && !(await move)) return;
      this.#detourFrom = row;
      focusField(form, target!);
    } else if (focusField(form, target!)) {
      this.#leave(row);
    }
  }

  end(): void {
    this.#away?.listening.abort();
    this.#away = undefined;
    this.#detourFrom = undefined;
    this.backButton.hidden = true;
  }

  /** If the steps have led back and focused their heading, this puts the person where they had got to. */
  afterStepChange(): void {
    if (!this.#ownStep?.shadowRoot?.activeElement) return;
    this.#detourFrom?.link.focus();
    this.end();
  }

  /** The button floats over the page, so it shows only while it is needed. */
  setReviewInView(isInView: boolean): void {
    this.#isReviewInView = isInView;
    this.backButton.hidden = !this.#away || isInView;
  }

  /** Says whether a submit came from Enter in a field, which then leads back to the review and sends nothing. */
  takeSubmit(form: FormController): boolean {
    const away = this.#away;
    const pressedIn = fieldsIn(form).filter((field) =>
      controlsOf(field).some((each) => away?.lastEnter?.includes(each)),
    );
    if (pressedIn.length) {
      void validateFields(form, pressedIn).then((isValid) => {
        // The person may have gone on to something else during a slow check.
        const isStillThere = pressedIn.flatMap(controlsOf).some((control) => control.matches(':focus-within'));
        if (isValid && isStillThere && away === this.#away) this.#goBack();
      });
    } else {
      this.end();
    }
    return pressedIn.length > 0;
  }

  get #ownStep(): Element | undefined {
    return closestIn(lineageOf(this.#review), STEP);
  }

  #leave(row: AnswerRow): void {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const noteGesture = (event: Event): void => {
      this.#away!.lastEnter = (event as KeyboardEvent).key === 'Enter' ? event.composedPath() : undefined;
    };
    this.#away = { row, listening };
    for (const type of ['keydown', 'pointerdown']) addEventListener(type, noteGesture, options);
    this.setReviewInView(this.#isReviewInView);
  }

  #goBack(): void {
    const { link } = this.#away!.row;
    if (link.isConnected) link.focus();
    else this.#review.focus();
    this.end();
  }
}
