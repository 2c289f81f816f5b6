import type { ReactiveElement } from '@lit/reactive-element';
import type { Field } from '../../controller/field.js';
import type { FormState } from '../../controller/form-state.js';
import { fieldElements } from './scope-member.js';

/** By path, the elements outside a control's own field that show its message. They render when its state changes. */
export class MessagePlaces {
  /** The fields whose error can be read in the page's own markup, so that a list need not show it too. */
  readonly shownByPage = new WeakSet<Field>();
  readonly #state: FormState;
  readonly #byPath = new Map<string, Set<ReactiveElement>>();

  constructor(state: FormState) {
    this.#state = state;
    state.notifier.subscribe((changed) => {
      for (const { path } of changed) this.#byPath.get(path)?.forEach((place) => place.requestUpdate());
    });
  }

  get isEmpty(): boolean {
    return !this.#byPath.size;
  }

  at(path: string): ReactiveElement[] {
    return [...(this.#byPath.get(path) ?? [])];
  }

  /** The first place that is no field, such as a `<lumeo-form-message>`. It shows the message, and the others do not. */
  messageElementFor(path: string): ReactiveElement | undefined {
    return this.at(path).find((place) => !fieldElements.has(place));
  }

  /** Makes an element a place for a path's message, until the returned function is called. */
  add(path: string, place: ReactiveElement): () => void {
    const places = this.#byPath.get(path) ?? new Set();
    const showAgain = (): void => this.#state.fields.ensure(path).changed();
    this.#byPath.set(path, places.add(place));
    showAgain();
    return () => {
      places.delete(place);
      showAgain();
    };
  }

  /** Lets any other place for the path go before this one. */
  moveLast(path: string, place: ReactiveElement): void {
    const places = this.#byPath.get(path);
    if (places?.delete(place)) places.add(place);
  }
}
