import { css } from '@lit/reactive-element';
import { addStyles } from '../../theme/sheets.js';

/** With no specificity, so that any rule of the page wins. A message with a class is the page's to colour. */
const pageStyles = css`
  :where([data-lumeo-made]) {
    white-space: pre-line;
  }

  :where(span[data-lumeo-made]) {
    display: block;
  }

  :where(span[data-lumeo-made]:not([class])) {
    margin-top: 0.25em;
    color: var(--lumeo-destructive, light-dark(#c81e1e, #f87171));
    color-scheme: var(--_lumeo-scheme, inherit);
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  :where(span[data-lumeo-made][data-lumeo-message='warning']:not([class])) {
    color: var(--lumeo-warning, light-dark(#92400e, #fbbf24));
  }

  :where(span[data-lumeo-made][data-lumeo-message='info']:not([class])) {
    color: inherit;
  }

  /* Bootstrap would go on praising a value that the server passed, and that has been changed since. */
  .is-valid.is-invalid ~ :is(.valid-feedback, .valid-tooltip),
  [data-lumeo-cleared] {
    display: none !important;
  }
`;

/** Gives the tree that a message stands in the few rules that it needs. */
export function adoptMessageStyles(slot: Element): void {
  if (slot.isConnected) addStyles(slot.getRootNode(), pageStyles);
}
