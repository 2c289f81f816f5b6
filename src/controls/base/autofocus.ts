// Browsers pass over `autofocus` on an element that hands its focus to one inside it, or that is defined too late.
import { atFirstChance } from './after-dispatch.js';
import { oncePerBurst } from '../../model/once-per-burst.js';

let hasAutofocused = false;

/** As in HTML: once for a page, never from a person or a link's target, and not in a frame of another origin. */
export function takeAutofocus(control: HTMLElement): void {
  requestAnimationFrame(() => {
    const isTaken = (): boolean => document.activeElement !== document.body;
    if (hasAutofocused || (top !== window && !frameElement) || document.querySelector(':target')) return;
    if (!isTaken()) control.focus();
    hasAutofocused = isTaken();
  });
}

function focusOnOpening(event: Event): void {
  if ((event as ToggleEvent).newState !== 'open') return;
  const container = event.target as HTMLElement;
  const wanted = container.querySelector<HTMLElement>('[autofocus]:not(:disabled)');
  if (!wanted?.shadowRoot) return;
  // The first move of focus is the browser's own choice. A script that follows still has the last word.
  atFirstChance(
    () => wanted.focus(),
    (run, options) => container.addEventListener('focusin', run, options),
  );
}

/** All the controls of a document or a shadow root share this listener, as adding it again does nothing. */
export const watchOpenings: (root: Node) => void = oncePerBurst((root) => {
  root.addEventListener('beforetoggle', focusOnOpening, true);
});
