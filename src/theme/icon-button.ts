import { css, type CSSResult } from '@lit/reactive-element';

export const CROSS = 'M6 6l12 12M18 6 6 18';

/** A line drawing on a grid of 24. It is built from nodes, as an image could break a page's Content Security Policy. */
export function drawIcon(outline: string): SVGElement {
  const [svg, path] = ['svg', 'path'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag));
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.ariaHidden = 'true';
  path.setAttribute('d', outline);
  svg.append(path);
  return svg;
}

/** Icons, and the quiet square buttons that hold one. */
export const iconButtonStyles: CSSResult = css`
  svg {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  button {
    display: grid;
    place-items: center;
    flex: none;
    width: max(24px, 2em);
    height: max(24px, 2em);
    margin: 0;
    margin-inline-end: calc(var(--_space) * -2);
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) * 0.75);
    background: none;
    color: var(--_muted-foreground);
    font: inherit;
    cursor: inherit;
    touch-action: manipulation;
  }

  button:enabled:hover {
    background: #8882;
    color: inherit;
    cursor: pointer;
  }

  button:focus-visible {
    outline: 2px solid var(--_ring);
    outline-offset: -2px;
  }
`;
