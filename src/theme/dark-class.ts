import { css } from '@lit/reactive-element';
import { oncePerBurst } from '../model/once-per-burst.js';
import { addStyles } from './sheets.js';

// Only Chromium lets a shadow root select on its ancestors, so the class `dark` is passed down as a variable.
// The second rule keeps the nodes that we add to the page hidden, even under a rule such as `form { display: flex }`.
const pageStyles = css`
  .dark {
    --_lumeo-scheme: dark;
  }

  [id^='lumeo-'][hidden] {
    display: none !important;
  }
`;

const styleTree = oncePerBurst((root: Node & Partial<ShadowRoot>): void => {
  addStyles(root, pageStyles);
  if (root.host) followDarkClass(root.host);
});

/** Makes the class `dark` work in each tree that holds the node: the document, and the shadow roots on the way. */
export function followDarkClass(node: Node): void {
  styleTree(node.getRootNode() as Node & Partial<ShadowRoot>);
}
