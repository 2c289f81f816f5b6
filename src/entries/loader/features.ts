import { describeControl } from '../../element/control-protocol.js';
import { closest } from '../../element/selecting.js';
import { OPTIONAL_FEATURES } from '../../features/missing/optional-features.js';
import { isHidden, type Control } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import type { LumeoFormField } from '../../form/field/form-field.js';
import { formElementOf, isUsedInEveryForm } from '../../form/form-feature.js';
import { RAZOR_MARKS } from '../../integrations/aspnet/razor-marks.js';
import { registry } from '../../validation/registry.js';

/** By the name that each has once it is installed. */
export const LATE_FEATURES: Record<string, () => Promise<unknown>> = {
  aspnet: () => import('../aspnet.js'),
  back: () => import('../features/back.js'),
  conditions: () => import('./logic.js'),
  conventions: () => import('../features/conventions.js'),
  drafts: () => import('../features/drafts.js'),
  enhance: () => import('../features/enhance.js'),
  htmx: () => import('../features/htmx.js'),
  'ignore-hidden': () => import('../features/ignore-hidden.js'),
  'inline-messages': () => import('../features/inline-messages.js'),
  'lone-fields': () => import('../features/lone-fields.js'),
  'long-forms': () => import('../features/long-forms.js'),
  'message-bubble': () => import('../features/message-bubble.js'),
  'native-aria': () => import('../features/native-aria.js'),
  query: () => import('../features/query.js'),
  replies: () => import('../features/replies.js'),
  'same-as': () => import('../features/same-as.js'),
  sending: () => import('../features/sending.js'),
  'shadow-controls': () => import('../features/shadow-controls.js'),
  turbo: () => import('../features/turbo.js'),
  'url-check': () => import('../features/url-check.js'),
  validators: () => import('../features/validators.js'),
  'warn-unsaved': () => import('../features/warn-unsaved.js'),
};

const SENT_BY_HTMX = ['get', 'post', 'put', 'patch', 'delete', 'boost']
  .map((name) => `[hx-${name}],[data-hx-${name}]`)
  .join();

export function isSentByHtmx(element?: Element): boolean {
  return !!element && !!closest(element, SENT_BY_HTMX);
}

/** Given whether each feature is wanted, names those that have yet to be loaded. */
export function missingFeatures(wanted: Record<string, unknown>): string[] {
  return Object.keys(wanted).filter((name) => wanted[name] && !isUsedInEveryForm(name));
}

function needsAriaAttributes(control: Control): boolean {
  return !control[describeControl] && !isHidden(control);
}

/** The class of a model may bring rules, by its annotations or through `registerValidator`. */
function modelMayHaveRules({ state }: FormScope): boolean {
  return !!(registry.open ?? registry.find) && Object.getPrototypeOf(state.values.current) !== Object.prototype;
}

/** The features that a form's markup and settings ask for. They are fetched at once, and its checks wait for them. */
export function featuresMissingFrom(scope: FormScope): string[] {
  const { controls, form, visibleForm } = scope;
  const host = formElementOf(scope);
  const fields = [...scope.members].map(({ element }) => element as LumeoFormField);
  const optional = Object.entries(OPTIONAL_FEATURES).map(([name, findUser]) => [name, host && findUser(scope)]);
  return missingFeatures({
    ...Object.fromEntries(optional),
    aspnet: controls.some((control) => control.matches(RAZOR_MARKS)) || visibleForm.querySelector(RAZOR_MARKS),
    htmx: isSentByHtmx(form),
    'native-aria': scope.grouping.bindings.some(({ controls }) => controls.some(needsAriaAttributes)),
    query: host && (host.fromQuery || fields.some(({ queryName }) => queryName)),
    'same-as': fields.some(({ sameAs }) => sameAs),
    // The browser gives a control no form that is in another shadow root.
    'shadow-controls': host && form && controls.some((control) => !control.form),
    'url-check': fields.some(({ asyncValidatorUrl }) => asyncValidatorUrl),
    validators:
      host?.validator ||
      fields.some(({ asyncValidator }) => asyncValidator) ||
      // A control's own work, such as options that are on their way, is waited for as an async check is.
      scope.grouping.bindings.some(({ pendingWork }) => pendingWork) ||
      modelMayHaveRules(scope),
  });
}
