import { boundsOf, NAME_BASELINE, NAME_FONT, type Mark } from './marks.js';
import { createPaper, RESOLUTION } from './paper.js';

const MARGIN = 10;
const MIN_WIDTH = 300;
const MIN_HEIGHT = 100;
/** In the image's own pixels. Safari on a phone draws nothing on a canvas of more than this, squared. */
const MAX_SIDE = 4096;

/** Black ink on white, as a data URL. `toBlob` would be too late for a submit in the same task. */
export function drawPng(marks: readonly Mark[]): string {
  const { left, top, right, bottom } = boundsOf(marks);
  const width = Math.max(MIN_WIDTH, right - left + 2 * MARGIN);
  const height = Math.max(MIN_HEIGHT, bottom - top + 2 * MARGIN);
  const scale = Math.min(RESOLUTION, MAX_SIDE / Math.max(width, height));
  const paper = createPaper(Math.round(width * scale), Math.round(height * scale));
  paper.scale(scale, scale);
  paper.translate((width - left - right) / 2, (height - top - bottom) / 2);
  paper.fillStyle = '#000';
  paper.font = NAME_FONT;
  paper.textAlign = 'center';
  paper.lineCap = 'round';
  for (const { lines, area, text } of marks) {
    if (text) paper.fillText(text, 0, NAME_BASELINE);
    if (area) paper.fill(new Path2D(area));
    for (const [lineWidth, path] of lines ?? []) {
      paper.lineWidth = lineWidth;
      paper.stroke(new Path2D(path));
    }
  }
  return paper.canvas.toDataURL();
}

export function fileOfDataUrl(url: string, name = 'signature.png'): File {
  const [, type, base64] = /^data:(.*);base64,(.*)/.exec(url)!;
  return new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name, { type });
}
