import { stopEvent } from '../../form/submit/gesture.js';
import type { PlannedRequest } from '../../integrations/htmx/internals.js';
import { LATE_ELEMENTS, missingTags } from './elements.js';
import { isSentByHtmx, missingFeatures } from './features.js';
import { findIn } from './find-in.js';
import { loadPieces } from './pieces.js';

const OUR_ELEMENTS = `lumeo-button,lumeo-input,${Object.keys(LATE_ELEMENTS).join()}`;
const INCLUDING = '[hx-include],[data-hx-include]';

// `hx-include` may name a control anywhere, and either of the two may come first.
let pageIncludes = false;
let pageHasOurs = false;
/** The request that has had its wait. */
let released: PlannedRequest | undefined;

/** Whether htmx may read one of our elements, now that the page has this tree. */
export function needsHtmxPiece(tree: ParentNode): boolean {
  const ours = findIn(tree, OUR_ELEMENTS);
  pageHasOurs ||= ours.length > 0;
  pageIncludes ||= findIn(tree, INCLUDING).length > 0;
  return (pageHasOurs && pageIncludes) || ours.some(isSentByHtmx);
}

/** A request such as that of `hx-trigger="load"` would leave out, or misread, a control whose code is on its way. */
export async function holdHtmxRequest(event: Event): Promise<void> {
  const request = (event as CustomEvent<PlannedRequest>).detail;
  const { elt } = request;
  const mayReadOurs = elt.matches(OUR_ELEMENTS) || (pageHasOurs && elt.closest(INCLUDING));
  if (!mayReadOurs || request === released) return;
  const undefinedElements = findIn(elt.getRootNode() as ParentNode, ':not(:defined)');
  const missing = [...missingTags(undefinedElements), ...missingFeatures({ htmx: true })];
  if (!missing.length) return;
  stopEvent(event);
  await loadPieces(missing);
  released = request;
  if (elt.dispatchEvent(new CustomEvent(event.type, event))) request.issueRequest(false);
  released = undefined;
}
