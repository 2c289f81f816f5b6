// The features that have no element, and that a form's entry does not bring. Only an attribute shows that one is wanted.
import type { FormScope } from '../../form/binding/form-scope.js';

type FindUser = (scope: FormScope) => Element | null | undefined;

const inForm =
  (selector: string): FindUser =>
  ({ visibleForm, shadowRoots }) =>
    [visibleForm, ...shadowRoots].map((tree) => tree.querySelector(selector)).find(Boolean);

const onForm =
  (selector: string): FindUser =>
  ({ element }) =>
    element.matches(selector) ? element : undefined;

const SELECTORS = {
  conditions: '[show-if],[disabled-if],[required-if],[rule]',
  conventions: '[convention]',
  drafts: '[draft]',
  ignoreHidden: '[ignore-hidden]',
  inlineMessages: '[inline-messages],[invalid-class],[message-class]',
};

export const OPTIONAL_ATTRIBUTES: string[] = Object.values(SELECTORS)
  .join()
  .match(/[a-z-]+/g)!;

/** By feature, what finds an element that asks for it. */
export const OPTIONAL_FEATURES: Record<string, FindUser> = {
  conditions: inForm(SELECTORS.conditions),
  conventions: inForm(`lumeo-form-array${SELECTORS.conventions}`),
  drafts: onForm(SELECTORS.drafts),
  'ignore-hidden': onForm(SELECTORS.ignoreHidden),
  'inline-messages': onForm(SELECTORS.inlineMessages),
};
