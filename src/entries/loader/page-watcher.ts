import { missingTags } from './elements.js';
import { isSentByHtmx, missingFeatures } from './features.js';
import { loadLanguages } from './languages.js';
import { loadPieces } from './pieces.js';
import { holdPlainForm } from './plain-form.js';

const watchedRoots = new WeakSet<Node>();

function loadWhatIsIn(tree: ParentNode): void {
  const elements = [tree as Element, ...tree.querySelectorAll('*')].filter(({ localName }) =>
    /^lumeo-/.test(localName),
  );
  const named = (tag: string): Element[] => elements.filter(({ localName }) => localName === tag);
  void loadPieces([...missingTags(elements), ...missingFeatures({ htmx: named('lumeo-button').some(isSentByHtmx) })]);
  loadLanguages(elements);
  // A new row takes focus at once, so its controls must be defined before the first row is added.
  for (const list of named('lumeo-form-array')) {
    for (const { content } of list.querySelectorAll('template')) loadWhatIsIn(content);
  }
}

function readMutations(records: MutationRecord[]): void {
  for (const { attributeName, target, addedNodes } of records) {
    // The elements that a new `lang` is meant for may be in a shadow root below it.
    if (attributeName) loadLanguages([target as Element]);
    for (const node of addedNodes) if (node instanceof Element) loadWhatIsIn(node);
  }
}

/** Loads the elements and languages that a document or a shadow root has, now and whenever it gets more. */
export function watchRoot(root: ParentNode): void {
  if (watchedRoots.has(root)) return;
  watchedRoots.add(root);
  new MutationObserver(readMutations).observe(root, { subtree: true, childList: true, attributeFilter: ['lang'] });
  root.addEventListener('submit', holdPlainForm, true);
  loadWhatIsIn(root);
}
