// What of a long form is on screen, and keeping it there.
import { windowOf } from '../../element/any-window.js';
import { boxAround } from '../../element/visibility.js';

/** Those with focus, on screen, or within half a screen of it, as rendering may draw them in. */
export function findSeen<Found extends Element>(elements: Iterable<Found>): Found[] {
  const heights = new Map<Document, number>();
  return [...elements].filter((element) => {
    const { top, bottom, width } = element.getBoundingClientRect();
    const screen = heights.get(element.ownerDocument) ?? windowOf(element).innerHeight;
    heights.set(element.ownerDocument, screen);
    return (width > 0 && top < screen * 1.5 && bottom > screen * -0.5) || element.matches(':focus-within');
  });
}

/**
 * Does what scroll anchoring does, in a browser that lacks it. The first of these elements that is on screen stays
 * where it is, though `askForRenders` makes those above it grow or shrink.
 */
export function keepPlace(elements: readonly Element[], askForRenders: () => void): void {
  const isOnScreen = (element: Element): boolean => element.getBoundingClientRect().bottom > 0;
  const anchor = CSS.supports('overflow-anchor', 'auto') ? undefined : elements.find(isOnScreen);
  if (!anchor) return askForRenders();
  const before = anchor.getBoundingClientRect().top;
  askForRenders();
  queueMicrotask(() => {
    const top = anchor.getBoundingClientRect().top - before;
    let scroller: Element | undefined = anchor;
    while (scroller && !scroller.scrollTop) scroller = boxAround(scroller);
    // Even a scroll of no length would stop a smooth one.
    if (top && before < windowOf(anchor).innerHeight) scroller?.scrollBy({ top, behavior: 'instant' });
  });
}
