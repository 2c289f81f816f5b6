import type { ReactiveElement } from '@lit/reactive-element';
import { pageWide } from '../model/page-wide.js';

/** What shows a list that may be long. */
export interface ListHost {
  requestUpdate(): void;
  renderNow(): void;
}

/** Spreads many renders over several frames, with those that can be seen first. */
export interface RenderQueue {
  /** Has an element render: at once if few others are due or it is on screen, and otherwise soon. */
  add(element: ReactiveElement): void;
  /** The same for what is written beside a page's own element. Says whether `write` will be called, or is due now. */
  putOff(element: Element, write: () => void): boolean;
  /** Has an element wait, for as long as nothing asks for it. Says whether it may. */
  park(element: ReactiveElement): boolean;
  /** Takes an element out. Says whether it was waiting. */
  delete(element: Element): boolean;
  /** How many items a list may show now. If that is not all, its host is asked to render again. */
  itemsNow(host: ListHost, shown: number, wanted: number): number;
  /** Renders all that waits, and lets nothing wait for the rest of this task. */
  finish(): void;
}

/** The queue comes with the feature `long-forms`. Until then, everything renders at once. */
export const lateRenders: { queue?: RenderQueue } = pageWide('lateRenders', {});
