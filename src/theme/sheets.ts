// A constructed sheet serves only the document that made it, and a shadow root loses its sheets when it changes documents.
import type { CSSResultOrNative } from '@lit/reactive-element';
import { registerCopiesIn } from './page-values.js';

const copiesByDocument = new WeakMap<Document, Map<CSSResultOrNative, CSSStyleSheet>>();

/** What each shadow root has been given beside its element's own styles. */
const added = new WeakMap<Node, CSSResultOrNative[]>();

function textOf(styles: CSSResultOrNative): string {
  return 'cssText' in styles ? styles.cssText : [...styles.cssRules].map(({ cssText }) => cssText).join('');
}

/** The sheet for the document that a node is in. One with no window, such as a template's, shows nothing and has none. */
function sheetFor(node: Node, styles: CSSResultOrNative): CSSStyleSheet | undefined {
  const owner = node.ownerDocument ?? (node as Document);
  if (owner === document) return 'cssText' in styles ? styles.styleSheet : styles;
  const view = owner.defaultView;
  if (!view) return undefined;
  const copies = copiesByDocument.get(owner) ?? new Map<CSSResultOrNative, CSSStyleSheet>();
  copiesByDocument.set(owner, copies);
  if (!copies.has(styles)) {
    registerCopiesIn(view);
    copies.set(styles, new view.CSSStyleSheet());
    copies.get(styles)!.replaceSync(textOf(styles));
  }
  return copies.get(styles);
}

/** Gives a document or a shadow root these styles, unless it has them. */
export function addStyles(root: Node & Partial<DocumentOrShadowRoot>, styles: CSSResultOrNative): void {
  if (!added.get(root)?.includes(styles)) added.set(root, [...(added.get(root) ?? []), styles]);
  const sheet = sheetFor(root, styles);
  if (sheet && !root.adoptedStyleSheets?.includes(sheet)) root.adoptedStyleSheets?.push(sheet);
}

export function removeStyles(root: ShadowRoot, styles: CSSResultOrNative): void {
  added.set(root, added.get(root)?.filter((each) => each !== styles) ?? []);
  root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== sheetFor(root, styles));
}

/** Gives a shadow root its element's styles and those that were added, as sheets of the document that it is now in. */
export function renewStyles(root: ShadowRoot, own: CSSResultOrNative[] = []): void {
  root.adoptedStyleSheets = [...own, ...(added.get(root) ?? [])].flatMap((styles) => sheetFor(root, styles) ?? []);
}
