import { EXCLUDED } from '../../element/excluded.js';
import { closest } from '../../element/selecting.js';
import { controlsOf, fieldsIn, watchFields, type FieldState, type FormController } from '../../extend/index.js';
import { notePassword } from './secrets.js';

/** These change what is listed or what it is called, and a form does not search its controls again for all of them. */
const ATTRIBUTES = ['hidden', EXCLUDED, 'data-no-review', 'label', 'aria-label'];

interface WatchedReview {
  element: HTMLElement;
  /** The box around its answers. */
  base: HTMLElement;
  /** Anything may be different. */
  allChanged(): void;
  /** Some fields or controls may read differently. */
  someChanged(fieldsOrControls: Iterable<unknown>): void;
  inViewChanged(isInView: boolean): void;
  stepChanged(): void;
}

/** Tells a review what may have changed. While the review is hidden it tells nothing, and then that all has. */
export class ReviewWatcher {
  readonly #review: WatchedReview;
  /** Hears that a hidden review shows again, even out of view, where a screen reader may read it. */
  readonly #alarm = new ResizeObserver(() => {
    // To grow during this callback would be reported as an error.
    if (this.#review.base.checkVisibility()) setTimeout(this.wake);
  });
  #isAsleep = false;

  constructor(review: WatchedReview) {
    this.#review = review;
  }

  /** Whether the review is showing. If not, it is left alone until it shows again. */
  checkShowing(): boolean {
    const { base } = this.#review;
    this.#isAsleep = !base.checkVisibility();
    if (this.#isAsleep) this.#alarm.observe(base);
    return !this.#isAsleep;
  }

  readonly wake = (): void => {
    this.#isAsleep = false;
    this.#alarm.disconnect();
    this.#review.allChanged();
  };

  /** Returns what stops it. */
  watch(form: FormController): () => void {
    const { element, base } = this.#review;
    const root = element.getRootNode();
    const allChanged = (): void => {
      if (!this.#isAsleep) this.#review.allChanged();
    };
    const someChanged = (changed: Iterable<unknown>): void => {
      if (!this.#isAsleep) this.#review.someChanged(changed);
    };
    const disabledFields = new WeakSet<FieldState>();
    const afterScan = (): void => {
      for (const field of fieldsIn(form)) {
        controlsOf(field).forEach(notePassword);
        if (field.disabled) disabledFields.add(field);
      }
      allChanged();
    };
    const stopFeature = form.use({ name: 'review', afterScan, afterLoad: allChanged });
    const stopFields = watchFields(form, (fields) => {
      for (const field of fields) {
        // A condition takes a field out, and puts it back, without a search.
        if (field.disabled !== disabledFields.has(field)) allChanged();
        if (field.disabled) disabledFields.add(field);
        else disabledFields.delete(field);
      }
      someChanged(fields);
    });

    const listening = new AbortController();
    const { signal } = listening;
    // A control may show new text for the same value, as when it tidies a number.
    for (const type of ['input', 'focusout']) {
      root.addEventListener(type, (event) => someChanged(event.composedPath()), { signal });
    }
    // The event comes just before the change.
    const afterEvent = (): void => queueMicrotask(() => this.#review.stepChanged());
    root.addEventListener('lumeo-step-change', afterEvent, { signal, capture: true });
    addEventListener('beforeprint', this.wake, { signal });

    const attributes = new MutationObserver(allChanged);
    attributes.observe(closest(element, 'lumeo-form') ?? root, { subtree: true, attributeFilter: ATTRIBUTES });
    // A script may have set values without an event.
    const view = new IntersectionObserver((changes) => {
      const { isIntersecting } = changes.at(-1)!;
      this.#review.inViewChanged(isIntersecting);
      if (isIntersecting) this.wake();
    });
    view.observe(base);

    this.wake();
    return () => {
      stopFeature();
      stopFields();
      listening.abort();
      for (const observer of [attributes, view, this.#alarm]) observer.disconnect();
    };
  }
}
