// What a signature is made of. Lengths are CSS pixels at full size, measured from the middle of the pad.

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A stroke, a traced image or a typed name. */
export interface Mark {
  readonly bounds: Bounds;
  /** SVG path data for each width of line. */
  readonly lines?: ReadonlyMap<number, string>;
  /** SVG path data for a shape that is filled. */
  readonly area?: string;
  /** Centred on the pad, in `NAME_FONT` and on `NAME_BASELINE`. */
  readonly text?: string;
}

export const NAME_FONT = 'italic 40px Georgia, serif';
export const NAME_BASELINE = 14;

/** The bounds of nothing, which leave any others as they are when joined to them. */
export const NO_BOUNDS: Bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

export function joinBounds(a: Bounds, b: Bounds): Bounds {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export function boundsOf(marks: readonly Mark[]): Bounds {
  return marks.map(({ bounds }) => bounds).reduce(joinBounds, NO_BOUNDS);
}

/** The size of the smallest pad that shows all the marks at full size. */
export function sizeToShow(marks: readonly Mark[]): { width: number; height: number } {
  const { left, top, right, bottom } = boundsOf(marks);
  return { width: 2 * Math.max(1, -left, right), height: 2 * Math.max(1, -top, bottom) };
}
