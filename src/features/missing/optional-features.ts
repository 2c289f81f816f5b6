// The features that have no element, and that a form's entry does not bring. Only an attribute shows that one is wanted.
import type { FormScope } from '../../form/binding/form-scope.js';

const CONDITIONS = '[show-if],[disabled-if],[required-if],[rule]';

export const OPTIONAL_ATTRIBUTES = ['show-if', 'disabled-if', 'required-if', 'rule', 'draft'];

export function findCondition({ visibleForm, shadowRoots }: FormScope): Element | null | undefined {
  return [visibleForm, ...shadowRoots].map((tree) => tree.querySelector(CONDITIONS)).find(Boolean);
}
