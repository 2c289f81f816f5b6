import type { ControlSearch } from './control-search.js';
import type { Control } from './control.js';

/** The elements that have changed, each with the node that it has entered or left, if it has done either. */
export type ChangedElements = Map<Element, Node | undefined>;

/** What a search of the changed part of a form has found. */
export interface SearchedPart {
  search: ControlSearch;
  /** The controls and buttons in that part. */
  found: Control[];
  /** Those, and the ones that were in it. */
  replaced: ReadonlySet<Control>;
  /** Every control and button of the form, in the order of the page. */
  allControls: Control[];
  /** Every shadow root that holds a part of the form. */
  allShadowRoots: ShadowRoot[];
  /** The elements that are in that part or have left the page, and those around any change. */
  touched: ReadonlySet<Element>;
}

export interface SearchHooks {
  /** Searches only around these elements, if that is sure to find all that has changed. */
  searchPart?(changed: ChangedElements): SearchedPart | undefined;
}
