import type { FormController } from '../controller/form-controller.js';
import type { FieldState } from '../controller/public-feature.js';
import { matches } from '../element/selecting.js';
import { isInNoInnerForm } from './finding.js';
import { scopeOf } from './scope-of.js';

/** The part of a long form that has changed. */
export interface FormPart {
  /** The fields that have controls in it. */
  readonly fields: readonly FieldState[];
  /** Whether an element is in it, is around it, or has just left the page. */
  has(element: Element): boolean;
  /** Like `findInForm`, for the elements in it and around it. */
  find(selector: string): HTMLElement[];
}

/** In `afterScan`, gives the one part of a long form that was searched. It gives nothing if all of the form was. */
export function searchedPart(form: FormController): FormPart | undefined {
  const { part, grouping, element: host, visibleForm, shadowRoots } = scopeOf(form);
  if (!part) return undefined;
  return {
    fields: grouping.lastFound.flatMap(({ field }) => field ?? []),
    has: (element) => part.touched.has(element) || !element.isConnected,
    find(selector) {
      const found = [...part.touched].filter((each) => each !== host && matches(each, selector)) as HTMLElement[];
      const trees = new Set<Node>(found.length ? [visibleForm.getRootNode(), ...shadowRoots] : []);
      return found.filter((each) => trees.has(each.getRootNode()) && isInNoInnerForm(each, host));
    },
  };
}
