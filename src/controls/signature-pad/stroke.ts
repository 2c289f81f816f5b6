import { joinBounds, NO_BOUNDS, type Bounds, type Mark } from './marks.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** How far a pointer must move to count as drawing, and not as resting. */
const RESTING_RANGE = 8;

const write = ({ x, y }: Point): string => `${x.toFixed(2)} ${y.toFixed(2)}`;

/** The line that one pointer draws while it is down. It is smoothed by curving from midpoint to midpoint. */
export class Stroke implements Mark {
  readonly lines: Map<number, string> = new Map();
  bounds: Bounds = NO_BOUNDS;

  /** Nothing while the pointer is off the pad. */
  #last?: Point;
  /** Where the curve has got to, which is half a step behind the pointer. */
  #curveEnd = '';
  #width = 0;

  get hasMoved(): boolean {
    const { left, top, right, bottom } = this.bounds;
    return Math.max(right - left, bottom - top) > RESTING_RANGE;
  }

  /** `pressure` is from 0 to 1. */
  extend(point: Point, pressure: number): void {
    const last = this.#last;
    const { x, y } = point;
    // Widths go in quarters of a pixel, so that a stroke has only a few paths.
    this.#width = 1 + Math.round(pressure * 12) / 4;
    this.bounds = joinBounds(this.bounds, { left: x, top: y, right: x, bottom: y });
    this.#last = point;
    if (last) {
      const middle = write({ x: (last.x + x) / 2, y: (last.y + y) / 2 });
      this.#draw(`Q${write(last)} ${middle}`);
      this.#curveEnd = middle;
    } else {
      this.#curveEnd = write(point);
      // A canvas draws nothing for a line of no length.
      this.#draw('h.1');
    }
  }

  /** Ends the line. Another `extend` starts a new one. */
  lift(): void {
    if (this.#last) this.#draw(`L${write(this.#last)}`);
    this.#last = undefined;
  }

  #draw(command: string): void {
    this.lines.set(this.#width, `${this.lines.get(this.#width) ?? ''}M${this.#curveEnd}${command}`);
  }
}
