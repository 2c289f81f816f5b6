import { create } from '../../element/create.js';
import { drawIcon } from '../../theme/icon-button.js';

const HOLD_MS = 400;
const REPEAT_MS = 60;

/**
 * A button that steps once for a click, and on and on while it is held. `step` says whether anything changed.
 * It is no tab stop, since the arrow keys do the same.
 */
export function createStepper(part: string, outline: string, step: () => boolean): HTMLButtonElement {
  const button = create('button', { type: 'button', tabindex: '-1', part }, drawIcon(outline));
  let timer: ReturnType<typeof setTimeout>;
  let hasRepeated = false;
  const stop = (): void => clearTimeout(timer);
  const repeat = (): void => {
    hasRepeated = true;
    if (button.isConnected && step()) timer = setTimeout(repeat, REPEAT_MS);
  };
  button.onpointerdown = (event) => {
    hasRepeated = false;
    stop();
    const isMainButton = event.button === 0;
    if (isMainButton) timer = setTimeout(repeat, HOLD_MS);
  };
  button.onpointerup = stop;
  // A cancelled pointer leaves too.
  button.onpointerleave = stop;
  // Focus stays in the text.
  button.onmousedown = (event) => event.preventDefault();
  button.onclick = (event) => {
    // A click that no pointer made, such as a screen reader's, has a `detail` of 0.
    const endsHold = hasRepeated && event.detail > 0;
    if (!endsHold) step();
  };
  return button;
}
