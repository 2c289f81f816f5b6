import { css } from '@lit/reactive-element';

// Only Chromium lets a shadow root select on its ancestors, so the class is passed down as a variable.
// The same sheet keeps the nodes that we add to the page hidden, where a rule such as `form { display: flex }` would not.
const darkClass = css`.dark { --_lumeo-scheme: dark; } [id^='lumeo-'][hidden] { display: none !important; }`;

/** Elements come in crowds, and one look at their tree serves all. */
let justSeen: unknown;

/** Makes the class `dark` count in each tree that holds the node: the document, and the shadow roots on the way. */
export function followDarkClass(node: Node): void {
  const root = node.getRootNode() as Partial<ShadowRoot>;
  const sheet = darkClass.styleSheet!;
  // A sheet cannot be adopted in another document.
  if (root === justSeen || (node.ownerDocument ?? node) !== document) return;
  if (root.adoptedStyleSheets?.includes(sheet) === false) root.adoptedStyleSheets.push(sheet);
  if (root.host) followDarkClass(root.host);
  if (!justSeen) queueMicrotask(() => (justSeen = undefined));
  justSeen = root;
}
