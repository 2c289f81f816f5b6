import { setAttribute } from '../../element/create.js';
import { NAME_BASELINE, sizeToShow, type Mark } from './marks.js';

function createSvg(
  tag: string,
  attributes: Record<string, string | number> = {},
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const name in attributes) element.setAttribute(name, `${attributes[name]}`);
  element.append(...children);
  return element;
}

function draw({ lines, area, text }: Mark): SVGElement[] {
  if (text) return [createSvg('text', { y: NAME_BASELINE }, text)];
  if (area) return [createSvg('path', { d: area, class: 'area' })];
  return [...(lines ?? [])].map(([width, d]) => createSvg('path', { d, 'stroke-width': width }));
}

/**
 * The ink on screen. As it is SVG, the browser keeps it sharp and in the theme's colour, and shrinks it to fit a pad
 * that has become too small. Nothing has to be measured or observed.
 */
export class InkView {
  readonly #finished = createSvg('g');
  readonly #unfinished = createSvg('g');
  readonly element: SVGElement = createSvg(
    'svg',
    { part: 'ink', 'aria-hidden': 'true' },
    this.#finished,
    this.#unfinished,
  );

  #marks: readonly Mark[] = [];

  /** How much smaller than full size the ink is shown on a pad of this size. */
  scaleOn(padWidth: number, padHeight: number): number {
    const { width, height } = sizeToShow(this.#marks);
    return Math.min(1, padWidth / width, padHeight / height);
  }

  /** Strokes that are under way do not count towards the size, so the ink stays still beneath the pen. */
  show(marks: readonly Mark[], unfinished: readonly Mark[]): void {
    const isSame = marks.length === this.#marks.length && marks.every((mark, index) => mark === this.#marks[index]);
    if (!isSame) this.#finished.replaceChildren(...marks.flatMap(draw));
    this.#marks = marks;
    this.#unfinished.replaceChildren(...unfinished.flatMap(draw));
    const { width, height } = sizeToShow(marks);
    setAttribute(this.element, 'viewBox', `${-width / 2} ${-height / 2} ${width} ${height}`);
    // WebKit does not zoom a size that is given in attributes.
    this.element.style.setProperty('width', `${width}px`);
    this.element.style.setProperty('height', `${height}px`);
  }
}
