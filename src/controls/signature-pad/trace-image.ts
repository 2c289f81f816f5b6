import type { Mark } from './marks.js';
import { createPaper, RESOLUTION } from './paper.js';

/** An image is scaled to fit this many pixels before it is traced. */
const MAX_WIDTH = 2400;
const MAX_HEIGHT = 330;
/** An image whose shades differ by less is all paper or all ink. */
const MIN_CONTRAST = 32;

/** How light each pixel is, from 0 to 255, row by row. */
function shadesOf(image: ImageBitmap, width: number, height: number): Uint8Array {
  const paper = createPaper(width, height);
  paper.imageSmoothingQuality = 'high';
  paper.drawImage(image, 0, 0, width, height);
  const { data } = paper.getImageData(0, 0, width, height);
  return new Uint8Array(width * height).map(
    (_, index) => (data[index * 4] + data[index * 4 + 1] + data[index * 4 + 2]) / 3,
  );
}

/** The shade that parts ink from paper. A scan's paper may be grey, and its ink pale. */
function findThreshold(shades: Uint8Array): number {
  const darkest = shades.reduce((a, b) => Math.min(a, b));
  const lightest = shades.reduce((a, b) => Math.max(a, b));
  return lightest - darkest < MIN_CONTRAST ? 128 : (darkest + lightest) / 2;
}

/**
 * Turns the dark pixels of an image into a shape, which takes the theme's colour as strokes do. It uses no URL, as a
 * Content Security Policy may forbid `blob:` and `data:` images. It rejects if the file is no image.
 */
export async function traceImage(file: File): Promise<Mark> {
  const image = await createImageBitmap(file);
  const scale = Math.min(MAX_WIDTH / image.width, MAX_HEIGHT / image.height);
  const width = Math.ceil(image.width * scale);
  const height = Math.ceil(image.height * scale);
  const shades = shadesOf(image, width, height);
  image.close();

  const threshold = findThreshold(shades);
  const toLength = (pixels: number): string => (pixels / RESOLUTION).toFixed(2);
  let area = '';
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const start = x;
      while (x < width && shades[y * width + x] < threshold) x++;
      if (x === start) continue;
      const length = toLength(x - start);
      // A row is a little higher than its pixels, so that no seam shows.
      area += `M${toLength(start - width / 2)} ${toLength(y - height / 2)}h${length}v${toLength(1.2)}h-${length}z`;
    }
  }
  const right = width / RESOLUTION / 2;
  const bottom = height / RESOLUTION / 2;
  return { area, bounds: { left: -right, top: -bottom, right, bottom } };
}
