import { LATE_ELEMENTS, missingTags } from './elements.js';
import { isSentByHtmx, missingFeatures } from './features.js';
import { findIn } from './find-in.js';
import { loadLanguageOf, loadLanguagesAround } from './languages.js';
import { loadPieces } from './pieces.js';
import { holdPlainForm } from './plain-form.js';

const WORDED_ELEMENTS = `lumeo-form,lumeo-form-field,lumeo-input,${Object.keys(LATE_ELEMENTS).join()}`;

const LIST_BUTTONS = 'lumeo-form-array :is([data-action=add],[data-action=remove],[data-action=up],[data-action=down])';

const watchedRoots = new WeakSet<Node>();

/** The browser does the searching, so that the thousands of elements of a long form cost no script. */
function loadWhatIsIn(tree: ParentNode): void {
  const htmx = findIn(tree, 'lumeo-button').some(isSentByHtmx);
  // A list may stand in a form that is not Lumeo's.
  const [conventions] = findIn(tree, 'lumeo-form-array[convention]');
  void loadPieces([...missingTags(findIn(tree, ':not(:defined)')), ...missingFeatures({ htmx, conventions })]);
  loadLanguagesAround(WORDED_ELEMENTS, tree);
  // Until its list has come, such a button would submit the form.
  for (const button of findIn(tree, LIST_BUTTONS)) button.setAttribute('type', 'button');
  // A new row takes focus at once, so its controls must be defined before the first row is added.
  for (const template of findIn(tree, 'lumeo-form-array template')) {
    loadWhatIsIn((template as HTMLTemplateElement).content);
  }
}

function readMutations(records: MutationRecord[]): void {
  for (const { attributeName, target, addedNodes } of records) {
    // The elements that a new `lang` is meant for may be in a shadow root below it.
    if (attributeName) loadLanguageOf(target as Element);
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
