import { create } from '../../element/create.js';
import { InkView } from './ink-view.js';
import type { Point } from './stroke.js';

export interface PadPoint extends Point {
  /** The pointer is outside the pad, and this is the nearest point on its edge. */
  readonly isOutside: boolean;
}

const clamp = (fraction: number): number => Math.min(1, Math.max(0, fraction));

/** The area that is drawn on. */
export class PadSurface {
  readonly ink: InkView = new InkView();
  /** Empty boxes at the top left, the top right and the bottom left. They show where any transform or zoom has put the pad. */
  readonly #corners = [create('i'), create('i'), create('i')];
  readonly element: HTMLElement = create('div', { part: 'pad', class: 'pad' }, ...this.#corners, this.ink.element);

  constructor() {
    this.element.addEventListener('blur', () => this.element.removeAttribute('tabindex'));
  }

  /**
   * Takes focus without opening a phone's keyboard, as the text box would.
   * The pad can be focused only for so long, or a click on a label would come here too.
   */
  focus(): void {
    this.element.tabIndex = -1;
    this.element.focus({ preventScroll: true });
  }

  /** Where a pointer is, in the measure of the marks. */
  locate({ clientX, clientY }: PointerEvent): PadPoint {
    const [origin, right, bottom] = this.#corners.map((corner) => corner.getBoundingClientRect());
    const toWindow = new DOMMatrix([
      right.x - origin.x,
      right.y - origin.y,
      bottom.x - origin.x,
      bottom.y - origin.y,
      origin.x,
      origin.y,
    ]);
    // From 0 to 1 across the pad. They are NaN if it has been hidden.
    const { x, y } = toWindow.inverse().transformPoint({ x: clientX, y: clientY });
    const { clientWidth, clientHeight } = this.element;
    const scale = this.ink.scaleOn(clientWidth, clientHeight);
    return {
      x: ((clamp(x) - 0.5) * clientWidth) / scale,
      y: ((clamp(y) - 0.5) * clientHeight) / scale,
      isOutside: x !== clamp(x) || y !== clamp(y),
    };
  }
}
