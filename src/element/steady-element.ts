import { hasTag, windowOf } from './any-window.js';
import { BaseElement } from './base-element.js';
import { lateRenders } from './late-renders.js';
import { parserPause } from './parser-pause.js';
import { oncePerBurst } from '../model/once-per-burst.js';

/** A native menu or a drag can swallow the release. */
const LONGEST_PRESS_MS = 2000;

/** Resolves when the mouse button that is down now has been released. */
let press: Promise<void> | undefined;

function onPress({ currentTarget }: Event): void {
  const view = currentTarget as Window;
  press ??= new Promise((resolve) => {
    const listening = new AbortController();
    const end = (): void => {
      clearTimeout(timer);
      listening.abort();
      press = undefined;
      // The click comes in the same task as the release.
      setTimeout(resolve);
    };
    const timer = setTimeout(end, LONGEST_PRESS_MS);
    const options = { capture: true, signal: listening.signal };
    for (const type of ['mouseup', 'dragstart', 'keydown']) view.addEventListener(type, end, options);
    // Choosing from a select's menu ends the press. Leaving an edited text field fires `change` in mid-press.
    view.addEventListener('change', ({ target }) => hasTag(target, 'select') && end(), options);
  });
}

const watchPresses = oncePerBurst((view: EventTarget) => view.addEventListener('mousedown', onPress, true));

/** While a mouse button is down, gives the promise of its release. */
export const pressUnderWay = (): Promise<void> | undefined => press;

/**
 * An element whose size depends on messages. It holds its updates while a mouse button is down: pressing a button
 * blurs a field, and an error that came or went then would move the button from under the pointer.
 */
export class SteadyElement extends BaseElement {
  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    watchPresses(windowOf(this));
  }

  /** @internal */
  renderNow(): void {
    if (lateRenders.queue?.delete(this)) this.requestUpdate();
    if (this.isConnected) this.performUpdate();
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    const wait = (this.hasUpdated && press) || parserPause();
    return wait ? wait.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }
}
