import type { ReactiveElement } from '@lit/reactive-element';
import { windowOf } from '../../element/any-window.js';
import type { RenderQueue } from '../../element/late-renders.js';
import { pressUnderWay } from '../../element/steady-element.js';

/** So many render in about a frame, and are not worth spreading. */
const FEW = 100;
/** Enough to fill a screen. */
const FIRST_ITEMS = 50;
/** Each frame lays out the whole form. With slices of a fixed size, the total would grow with the square of its length. */
const MOST_SLICES = 8;

/** Those on screen or within half a screen of it, as rendering may draw them in. */
function findSeen(elements: Iterable<ReactiveElement>): ReactiveElement[] {
  // Without scroll anchoring, a later change above the screen would move what the person is looking at.
  const isAnchored = CSS.supports('overflow-anchor', 'auto');
  const heights = new Map<Document, number>();
  return [...elements].filter((element) => {
    const { top, bottom, width } = element.getBoundingClientRect();
    const screen = heights.get(element.ownerDocument) ?? windowOf(element).innerHeight;
    heights.set(element.ownerDocument, screen);
    const isNear = width > 0 && top < screen * 1.5 && (bottom > screen * -0.5 || !isAnchored);
    return isNear || element.matches(':focus-within');
  });
}

/** Renders what can be seen in the first frame, and then one slice of the rest after each frame. */
export class SlicedRenders implements RenderQueue {
  /** Those that were added in this microtask. */
  readonly #fresh = new Set<ReactiveElement>();
  readonly #waiting = new Set<ReactiveElement>();
  readonly #parked = new Set<ReactiveElement>();
  /** The hosts of lists that are not whole yet, each with the items that it may show, of how many. */
  readonly #lists = new Map<ReactiveElement, { allowed: number; wanted: number }>();
  #sliceSize = 0;
  #frame?: number;
  #sliceTimer?: ReturnType<typeof setTimeout>;
  #isFinishing = false;

  /** Whether an element has been left out of a frame, and still waits. */
  has(element: ReactiveElement): boolean {
    return this.#waiting.has(element);
  }

  add(element: ReactiveElement): void {
    if (this.#rendersAtOnce) return element.requestUpdate();
    if (!this.#fresh.size) queueMicrotask(() => this.#sortFresh());
    this.#fresh.add(element);
  }

  park(element: ReactiveElement): boolean {
    if (!this.#isFinishing) this.#parked.add(element);
    return !this.#isFinishing;
  }

  delete(element: ReactiveElement): boolean {
    return [this.#fresh, this.#waiting, this.#parked].filter((elements) => elements.delete(element)).length > 0;
  }

  itemsNow(host: ReactiveElement, shown: number, wanted: number): number {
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
    this.#render([...this.#fresh, ...this.#waiting, ...this.#parked, ...this.#lists.keys()]);
  }

  /** A page in the background has no frames. */
  get #rendersAtOnce(): boolean {
    return this.#isFinishing || document.hidden;
  }

  #render(elements: ReactiveElement[]): void {
    for (const element of elements) {
      this.delete(element);
      element.requestUpdate();
    }
  }

  #sortFresh(): void {
    const fresh = [...this.#fresh];
    if (fresh.length <= FEW) return this.#render(fresh);
    this.#fresh.clear();
    for (const element of fresh) this.#waiting.add(element);
    this.#sliceSize = Math.max(FEW, Math.ceil(this.#waiting.size / MOST_SLICES));
    this.#render(findSeen(fresh));
    this.#awaitFrame();
  }

  /** Looks just before each frame at what a scroll or a change of layout has brought into view. */
  #awaitFrame(): void {
    this.#frame ??= requestAnimationFrame(() => {
      this.#frame = undefined;
      this.#render(findSeen(this.#waiting));
      if (!this.#waiting.size && !this.#lists.size) return;
      // A task that is queued now runs after the frame, and after any input.
      this.#sliceTimer ??= setTimeout(() => this.#renderSlice());
      this.#awaitFrame();
    });
  }

  #renderSlice(): void {
    this.#sliceTimer = undefined;
    // While a button is held the elements would only wait, and then render all together.
    if (pressUnderWay()) return;
    this.#render([...this.#waiting].slice(0, this.#sliceSize));
    for (const [host, list] of this.#lists) {
      list.allowed += Math.max(FEW, Math.ceil(list.wanted / MOST_SLICES));
      host.requestUpdate();
    }
  }
}
