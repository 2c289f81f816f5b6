import { css } from '@lit/reactive-element';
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

/** Many elements connect to one tree at once, so the last tree that was handled is skipped until the next microtask. */
let lastRoot: Node | undefined;

/** Makes the class `dark` work in each tree that holds the node: the document, and the shadow roots on the way. */
export function followDarkClass(node: Node): void {
  const root = node.getRootNode() as Node & Partial<ShadowRoot>;
  if (root === lastRoot) return;
  addStyles(root, pageStyles);
  if (root.host) followDarkClass(root.host);

  if (!lastRoot) {
    queueMicrotask(() => {
      lastRoot = undefined;
    });
  }
  lastRoot = root;
}
