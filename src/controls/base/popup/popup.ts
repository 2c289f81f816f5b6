import { windowOf } from '../../../element/any-window.js';
import { create } from '../../../element/create.js';
import { spendClick } from '../../../element/spend-click.js';
import { watchOutOfView } from './out-of-view.js';

/** From the control, and from the edge of the viewport. */
const GAP = 6;
/** With less room than this on either side, even a list covers its control. */
const LEAST_ROOM = 96;
/** The list of a narrower control may grow to this before its rows wrap. */
const WRAP_WIDTH = 280;

const px = (length: number): string => `${length}px`;

/** The nearest start at which something of this size stays inside the viewport, along one axis. */
function keepInView(start: number, size: number, viewStart: number, viewSize: number): number {
  return Math.max(viewStart + GAP, Math.min(start, viewStart + viewSize - GAP - size));
}

/** Focus stays where it is, and a label around the control gets no click. A native select needs its press, though. */
function cancelPress(event: Event): void {
  if (!(event.target as Element).matches('select,option')) event.preventDefault();
}

/** A surface in the top layer that keeps to its anchor and inside the viewport. It exists only while it is open. */
export class Popup {
  readonly element: HTMLElement = create('div', { part: 'popup', popover: 'manual' });

  readonly #anchor: HTMLElement;
  readonly #canShrink: boolean;
  readonly #closed = new AbortController();
  /** Its height when nothing limits it, or 0 until that is measured. */
  #fullHeight = 0;
  /** Where the anchor and the viewport were when it was last placed. */
  #placedFor = '';
  /** The anchor as it was last measured, and the height of the viewport then. */
  #measured?: { box: DOMRect; viewHeight: number };
  /** How far the anchor's edges have moved by its own growth, which the popup does not follow. */
  #growth = { top: 0, bottom: 0 };
  /** The latest `pointerdown` in the popup. */
  #press?: PointerEvent;

  /** One that can shrink scrolls where room is short. Any other moves over its anchor. */
  constructor(anchor: HTMLElement, canShrink: boolean, onPressOutside: () => void, onOutOfView?: () => void) {
    const { element } = this;
    const { signal } = this.#closed;
    this.#anchor = anchor;
    this.#canShrink = canShrink;
    if (onOutOfView) watchOutOfView(anchor, signal, onOutOfView);
    anchor.after(element);
    element.showPopover();
    element.addEventListener('mousedown', cancelPress);
    element.addEventListener('click', cancelPress);

    // A tap on something that takes no focus causes no blur on iOS.
    const onPress = (event: PointerEvent): void => {
      const path = event.composedPath();
      this.#press = path.includes(element) ? event : undefined;
      if (!path.includes(anchor.parentNode!)) onPressOutside();
    };
    anchor.ownerDocument.addEventListener('pointerdown', onPress, { capture: true, signal });

    // No event tells of a layout shift, or of a scroll inside another shadow root.
    const follow = (): void => {
      if (signal.aborted) return;
      this.#place();
      requestAnimationFrame(follow);
    };
    requestAnimationFrame(follow);
  }

  /** Call this when the content has changed. */
  fit(): void {
    this.element.style.maxHeight = '';
    this.#placedFor = '';
    this.#fullHeight = 0;
    this.#measured = undefined;
    this.#place();
  }

  close(): void {
    this.#closed.abort();
    this.element.remove();
    if (this.#press) spendClick(this.#press);
  }

  /** Where the anchor would be had it kept its height. A box that grows with each choice must not move the next option. */
  #steadyAnchor(viewHeight: number): DOMRect {
    const box = this.#anchor.getBoundingClientRect();
    const before = this.#measured;
    this.#measured = { box, viewHeight };
    if (before?.viewHeight !== viewHeight) {
      this.#growth = { top: 0, bottom: 0 };
    } else if (Math.abs(box.height - before.box.height) > 1) {
      this.#growth.top += box.top - before.box.top;
      this.#growth.bottom += box.bottom - before.box.bottom;
    }
    const { top, bottom } = this.#growth;
    return new DOMRect(box.x, box.y - top, box.width, box.height + top - bottom);
  }

  #place(): void {
    const { element } = this;
    const { style } = element;
    // Unlike the window, this leaves out an on-screen keyboard.
    const { offsetLeft, offsetTop, width, height } = windowOf(this.element).visualViewport!;
    const box = this.#steadyAnchor(height);
    const situation = [box.x, box.y, box.width, box.height, offsetLeft, offsetTop, width, height].join();
    if (situation === this.#placedFor) return;
    this.#placedFor = situation;

    style.maxWidth = px(Math.min(width - 2 * GAP, this.#canShrink ? Math.max(box.width, WRAP_WIDTH) : width));
    if (this.#canShrink) style.minWidth = px(Math.min(width - 2 * GAP, box.width));
    this.#fullHeight ||= element.offsetHeight + 1;

    const roomAbove = box.top - offsetTop - 2 * GAP;
    const roomBelow = offsetTop + height - box.bottom - 2 * GAP;
    const isAbove = this.#fullHeight > roomBelow && roomAbove > roomBelow;
    const room = isAbove ? roomAbove : roomBelow;
    style.maxHeight = px(Math.min(height - 2 * GAP, this.#canShrink && room > LEAST_ROOM ? room : height));

    const { offsetWidth, offsetHeight } = element;
    const top = isAbove ? box.top - GAP - offsetHeight : box.bottom + GAP;
    const left = element.matches(':dir(rtl)') ? box.right - offsetWidth : box.left;
    style.top = px(keepInView(top, offsetHeight, offsetTop, height));
    style.left = px(keepInView(left, offsetWidth, offsetLeft, width));
  }
}
