import { css, type CSSResult } from '@lit/reactive-element';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** The outline of the icon for "close" and "remove". */
export const CROSS = 'M6 6l12 12M18 6 6 18';

/** Draws SVG path data on a 24 by 24 grid. It builds nodes, as a page's Content Security Policy may forbid an image. */
export function drawIcon(outline: string): SVGElement {
  const svg = document.createElementNS(SVG_NAMESPACE, 'svg');
  const path = document.createElementNS(SVG_NAMESPACE, 'path');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.ariaHidden = 'true';
  path.setAttribute('d', outline);
  svg.append(path);
  return svg;
}

/** Icons, and the borderless square buttons that hold one. */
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
