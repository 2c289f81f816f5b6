import { isDisabled, type ControlHost } from '../base/control-host.js';
import { submitOnEnter } from '../base/implicit-submission.js';
import type { RatingView } from './rating-view.js';

type RatingHost = ControlHost & { readonly readOnly: boolean };

export interface RatingActions {
  choose(rating: number): void;
  clear(): void;
}

/** As among radio buttons, the arrows go round. */
function ratingForKey(key: string, focused: number, count: number, isRightToLeft: boolean): number | undefined {
  const right = isRightToLeft ? -1 : 1;
  const step = { ArrowDown: 1, ArrowUp: -1, ArrowRight: right, ArrowLeft: -right }[key];
  return step ? ((focused - 1 + step + count) % count) + 1 : { ' ': focused, Home: 1, End: count }[key];
}

export function followKeys(host: RatingHost, view: RatingView, { choose, clear }: RatingActions): void {
  view.group.addEventListener('keypress', (event) => submitOnEnter(event, host));
  view.group.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const rating = ratingForKey(event.key, view.ratingAt(event), view.stars.length, host.matches(':dir(rtl)'));
    if (!rating && event.key !== 'Delete' && event.key !== 'Backspace') return;
    event.preventDefault();
    if (host.readOnly) return;
    if (rating) choose(rating);
    else clear();
  });
}

/** A second click on the chosen star does not take it back, or a double click would give no rating. */
export function followPointer(host: RatingHost, view: RatingView, { choose, clear }: RatingActions): void {
  const { base, group, clearButton } = view;
  const isEditable = (): boolean => !host.readOnly && !isDisabled(host);

  // A finger never leaves, so its preview would stay.
  group.addEventListener('pointerover', (event) => {
    view.preview(event.pointerType !== 'touch' && isEditable() ? view.ratingAt(event) : 0);
  });
  group.addEventListener('pointerleave', () => view.preview(0));
  // Focus belongs on the chosen star, and the click puts it there.
  base.addEventListener('mousedown', (event) => event.preventDefault());
  base.addEventListener('click', (event) => {
    // A label around the rating would click it again.
    event.preventDefault();
    const rating = view.ratingAt(event);
    if (rating && isEditable()) choose(rating);
    else if (clearButton.contains(event.target as Node)) clear();
    else host.focus();
  });
  // A label's click comes to the host, and the browser has given focus to the first star.
  host.addEventListener('click', (event) => event.composedPath()[0] === host && host.focus());
}
