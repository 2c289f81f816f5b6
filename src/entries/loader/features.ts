import type { FormScope } from '../../form/binding/form-scope.js';
import { formElementOf, isUsedInEveryForm } from '../../form/form-feature.js';

/** By the name that each has once it is installed. */
export const LATE_FEATURES: Record<string, () => Promise<unknown>> = {
  aspnet: async () => (await import('../../integrations/aspnet/install.js')).installAspNet(),
  enhance: async () => (await import('../../features/enhance/install.js')).installEnhance(),
  htmx: () => import('./htmx.js'),
  query: async () => (await import('../../features/query/install.js')).installQuery(),
  replies: async () => (await import('../../features/replies/install.js')).installReplies(),
  'shadow-controls': async () => (await import('../../features/shadow-controls/install.js')).installShadowControls(),
  turbo: async () => (await import('../../integrations/turbo/install.js')).installTurbo(),
  'url-check': async () => (await import('../../features/url-check/install.js')).installUrlCheck(),
};

const SENT_BY_HTMX = ['get', 'post', 'put', 'patch', 'delete', 'boost']
  .map((name) => `[hx-${name}],[data-hx-${name}]`)
  .join();

export function isSentByHtmx(element?: Element): boolean {
  return !!element?.closest(SENT_BY_HTMX);
}

/** Given whether each feature is wanted, names those that have yet to be loaded. */
export function missingFeatures(wanted: Record<string, unknown>): string[] {
  return Object.keys(wanted).filter((name) => wanted[name] && !isUsedInEveryForm(name));
}

/** The features that a form's markup and settings ask for, and that it must not be sent without. */
export function featuresMissingFrom(scope: FormScope): string[] {
  const { controls, form, visibleForm } = scope;
  const host = formElementOf(scope);
  const fields = [...scope.members].map(({ element }) => element);
  return missingFeatures({
    aspnet:
      controls.some((control) => control.hasAttribute('data-val')) || visibleForm.querySelector('[data-valmsg-for]'),
    enhance: host?.enhance,
    htmx: isSentByHtmx(form),
    query: host && (host.fromQuery || fields.some(({ queryName }) => queryName)),
    // The browser gives a control no form that is in another shadow root.
    'shadow-controls': host && form && controls.some((control) => !control.form),
    'url-check': fields.some(({ asyncValidatorUrl }) => asyncValidatorUrl),
  });
}
