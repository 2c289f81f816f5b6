import type { ReactiveElement } from '@lit/reactive-element';
import type { ListHost, RenderQueue } from '../../element/late-renders.js';
import { pressUnderWay } from '../../element/steady-element.js';
import { findSeen, keepPlace } from './screen.js';

/** So many render in about a frame, and are not worth spreading. */
const FEW = 100;
/** Enough to fill a screen. */
const FIRST_ITEMS = 50;
/** Each frame lays out the whole form. With slices of a fixed size, the total would grow with the square of its length. */
const MOST_SLICES = 8;

const sliceOf = (count: number): number => Math.max(FEW, Math.ceil(count / MOST_SLICES));

/** Renders what can be seen in the first frame, and then one slice of the rest after each frame. */
export class SlicedRenders implements RenderQueue {
  /** Those that were added in this microtask. */
  readonly #fresh = new Set<Element>();
  readonly #waiting = new Set<Element>();
  readonly #parked = new Set<Element>();
  /** What stands for a render, for the page's own elements. */
  readonly #writes = new WeakMap<Element, () => void>();
  /** The hosts of lists that are not whole yet, each with the items that it may show, of how many. */
  readonly #lists = new Map<ListHost, { allowed: number; wanted: number }>();
  /** All that have had to wait since the queue was last empty, mostly in the order of the page. */
  #batch: Element[] = [];
  #isFrameDue = false;
  #isSliceDue = false;
  #isFinishing = false;

  /** Whether an element has been left out of a frame, and still waits. */
  has(element: Element): boolean {
    return this.#waiting.has(element);
  }

  add(element: ReactiveElement): void {
    if (!this.#enqueue(element)) element.requestUpdate();
  }

  putOff(element: Element, write: () => void): boolean {
    this.#writes.set(element, write);
    return this.#enqueue(element);
  }

  /** Writes now what has been put off for an element. */
  catchUp(element: Element): void {
    if (this.#writes.has(element) && this.delete(element)) this.#render([element]);
  }

  park(element: ReactiveElement): boolean {
    if (!this.#isFinishing) this.#parked.add(element);
    return !this.#isFinishing;
  }

  delete(element: Element): boolean {
    return [this.#fresh, this.#waiting, this.#parked].filter((elements) => elements.delete(element)).length > 0;
  }

  itemsNow(host: ListHost, shown: number, wanted: number): number {
    if (this.#rendersAtOnce || wanted - shown <= FEW) {
      this.#lists.delete(host);
      return wanted;
    }
    const allowed = this.#lists.get(host)?.allowed ?? shown + FIRST_ITEMS;
    this.#lists.set(host, { allowed, wanted });
    this.#awaitFrame();
    return allowed;
  }

  finish(): void {
    if (!this.#isFinishing) setTimeout(() => (this.#isFinishing = false));
    this.#isFinishing = true;
    this.#render([...this.#fresh, ...this.#waiting, ...this.#parked]);
    for (const host of this.#lists.keys()) host.requestUpdate();
  }

  /** Gives every list all its items now. */
  finishLists(): void {
    for (const [host, list] of this.#lists) {
      list.allowed = list.wanted;
      host.requestUpdate();
      host.renderNow();
    }
  }

  /** A page in the background has no frames. */
  get #rendersAtOnce(): boolean {
    return this.#isFinishing || document.hidden;
  }

  #enqueue(element: Element): boolean {
    if (this.#rendersAtOnce) return false;
    if (!this.#fresh.size) queueMicrotask(() => this.#sortFresh());
    this.#fresh.add(element);
    return true;
  }

  #render(elements: Element[]): void {
    for (const element of elements) {
      const write = this.#writes.get(element);
      this.delete(element);
      this.#writes.delete(element);
      if (write) write();
      else (element as ReactiveElement).requestUpdate();
    }
  }

  #renderInPlace(elements: Element[]): void {
    if (elements.length) keepPlace(this.#batch, () => this.#render(elements));
  }

  #sortFresh(): void {
    const fresh = [...this.#fresh];
    if (fresh.length <= FEW) return this.#render(fresh);
    this.#fresh.clear();
    for (const element of fresh) this.#waiting.add(element);
    this.#batch = [...new Set([...this.#batch, ...fresh])];
    this.#renderInPlace(findSeen(fresh));
    this.#awaitFrame();
  }

  /** Looks just before each frame at what a scroll or a change of layout has brought into view. */
  #awaitFrame(): void {
    if (this.#isFrameDue) return;
    this.#isFrameDue = true;
    requestAnimationFrame(() => {
      this.#isFrameDue = false;
      this.#renderInPlace(findSeen(this.#waiting));
      if (!this.#waiting.size) this.#batch = [];
      if (!this.#waiting.size && !this.#lists.size) return;
      // A task that is queued now runs after the frame, and after any input.
      if (!this.#isSliceDue) setTimeout(() => this.#renderSlice());
      this.#isSliceDue = true;
      this.#awaitFrame();
    });
  }

  #renderSlice(): void {
    this.#isSliceDue = false;
    // While a button is held the elements would only wait, and then render all together.
    if (pressUnderWay()) return;
    this.#renderInPlace([...this.#waiting].slice(0, sliceOf(this.#batch.length)));
    for (const [host, list] of this.#lists) {
      list.allowed += sliceOf(list.wanted);
      host.requestUpdate();
    }
  }
}
