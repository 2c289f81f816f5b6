import { create } from '../../element/create.js';

/** The pixels of an image for each CSS pixel of ink. */
export const RESOLUTION = 3;

/** A white canvas that is not on the page. */
export function createPaper(width: number, height: number): CanvasRenderingContext2D {
  const canvas = create('canvas', { width: `${Math.ceil(width)}`, height: `${Math.ceil(height)}` });
  // Each is read back once, which is slow from a graphics card.
  const paper = canvas.getContext('2d', { willReadFrequently: true })!;
  paper.fillStyle = '#fff';
  paper.fillRect(0, 0, canvas.width, canvas.height);
  return paper;
}
