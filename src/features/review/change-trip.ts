// From a Change link to its field, and back.
import { create } from '../../element/create.js';
import { controlsOf, fieldsIn, focusField, validateFields, type FormController } from '../../extend/index.js';
import type { AnswerRow } from './answer-row.js';
import { closestIn, lineageOf, STEP } from './questions.js';

interface Steps extends Element {
  goTo?(name: string, options: { returnTo?: string }): unknown;
}

type Step = Element & { name: string };

/** The second half of a double click would land on whatever has come under the pointer. */
function ignoreRestOfDoubleClick(): void {
  const listening = new AbortController();
  const onPress = (event: MouseEvent): void => {
    if (event.detail < 2) return listening.abort();
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['mousedown', 'click'] as const) {
    addEventListener(type, onPress, { capture: true, signal: listening.signal });
  }
}

/** Takes a person to an answer. Steps lead back by themselves. Without them, Enter and a button do. */
export class ChangeTrip {
  readonly backButton: HTMLElement = create('button', { type: 'button', part: 'back', hidden: '' });
  readonly #review: HTMLElement;
  /** There is one while the person is away, and no steps will bring them back. */
  #away?: { row: AnswerRow; listening: AbortController; lastEnter?: EventTarget[] };
  #isReviewInView = false;

  constructor(review: HTMLElement) {
    this.#review = review;
    this.backButton.onclick = () => this.#goBack();
  }

  async start(form: FormController, row: AnswerRow): Promise<void> {
    const { lineage, target } = row.entry;
    const step = closestIn(lineage, STEP) as Step | undefined;
    const ownStep = closestIn(lineageOf(this.#review), STEP) as Step | undefined;
    const steps: Steps | undefined = closestIn(lineage, 'lumeo-form-steps');
    this.end();
    ignoreRestOfDoubleClick();
    if (step && step !== ownStep && steps?.goTo) {
      const move = steps.goTo(step.name, { returnTo: ownStep?.name });
      // A review beside the steps may lead ahead, which waits for checks and can be refused.
      if (!ownStep && (await move) === false) return;
      focusField(form, target!);
    } else if (focusField(form, target!)) {
      this.#leave(row);
    }
  }

  end(): void {
    this.#away?.listening.abort();
    this.#away = undefined;
    this.backButton.hidden = true;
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
