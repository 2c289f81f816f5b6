import type { Feature } from '../controller/feature.js';
import type { ReplyHooks } from '../controller/server-errors.js';
import type { BindingHooks } from './binding/binding-hooks.js';
import type { ControlBinding } from './binding/control-binding.js';
import type { FormScope, ScopeOwner } from './binding/form-scope.js';
import { pageFeatures } from './binding/page-features.js';
import type { SearchHooks } from './binding/search-hooks.js';
import type { FeedbackHooks } from './feedback/feedback-hooks.js';
import type { FormView } from './feedback/form-view.js';
import type { FormElement } from './submit/form-settings.js';
import type { SubmitHooks } from './submit/submit-hooks.js';

/** A feature with every hook that a form on a page offers. */
export interface FormFeature
  extends Feature, ReplyHooks, BindingHooks<ControlBinding>, SearchHooks, FeedbackHooks, SubmitHooks {}

/**
 * Gives a feature to every form on the page, now and later. `create` is called once for each, and may give nothing.
 * The first feature of a name stays, so installing one twice or from two bundles does no harm.
 */
export function useInEveryForm(name: string, create: (scope: FormScope) => FormFeature | undefined): void {
  if (isUsedInEveryForm(name)) return;
  pageFeatures.factories.set(name, create);
  for (const listener of pageFeatures.listeners) listener();
}

export function isUsedInEveryForm(name: string): boolean {
  return pageFeatures.factories.has(name);
}

/** What a `<lumeo-form>` shows around its fields. Ask only for a scope that has one. */
export function formViewOf({ owner }: FormScope): FormView {
  return (owner as ScopeOwner & { view: FormView }).view;
}

/** The `<lumeo-form>` of a scope. Fields that stand outside one have none. */
export function formElementOf(scope: FormScope): FormElement | undefined {
  return scope.owner && (scope.element as FormElement);
}
