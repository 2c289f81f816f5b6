import { NAME_BASELINE, NAME_FONT, type Mark } from './marks.js';
import { createPaper } from './paper.js';

/** A longer name would not be legible in the widest image. */
export const MAX_NAME_LENGTH = 200;

const MARGIN = 12;

/** Gives nothing for text that would leave no ink, or that is too long. */
export function markOfName(name: string): Mark | undefined {
  if (name.length > MAX_NAME_LENGTH || !/[^\s\p{C}\p{DI}]/u.test(name)) return undefined;
  // Between these isolates the name runs in its own direction, whatever the page's.
  const text = `\u2068${name.trim().replace(/\s+/g, ' ')}\u2069`;
  const paper = createPaper(1, 1);
  paper.font = NAME_FONT;
  const { width, actualBoundingBoxAscent, actualBoundingBoxDescent } = paper.measureText(text);
  // Text that is scaled far down comes out a little wider than it was measured.
  const right = width * 0.53 + MARGIN;
  const top = NAME_BASELINE - actualBoundingBoxAscent;
  return { text, bounds: { left: -right, top, right, bottom: NAME_BASELINE + actualBoundingBoxDescent } };
}
