import type { ControlSearch } from './control-search.js';
import type { Control } from './control.js';

/** What a search of the changed part of a form has found. */
export interface SearchedPart {
  search: ControlSearch;
  /** The controls that are in that part, or were. */
  replaced: ReadonlySet<Control>;
  /** Every control and button of the form, in the order of the page. */
  allControls: Control[];
}

export interface SearchHooks {
  /** Searches only around these elements, if that is sure to find all that has changed. */
  searchPart?(changed: ReadonlySet<Element>): SearchedPart | undefined;
}
