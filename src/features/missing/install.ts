import { reportMistake } from '../../element/mistakes.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { isUsedInEveryForm, useInEveryForm } from '../../form/form-feature.js';
import { OPTIONAL_ATTRIBUTES, OPTIONAL_FEATURES } from './optional-features.js';

function reportMissing(scope: FormScope): void {
  if (isUsedInEveryForm('loader')) return;
  for (const [name, findUser] of Object.entries(OPTIONAL_FEATURES)) {
    const element = !isUsedInEveryForm(name) && findUser(scope);
    if (!element) continue;
    reportMistake(element, `this page lacks a feature. Import lumeo-forms/features/${name}.js, or use the loader.`);
  }
}

/** Tells the author of an attribute that does nothing, because the page has not imported its feature. */
export function installMissingFeatures(): void {
  useInEveryForm('missing', (scope) => {
    if (!scope.owner) return undefined;
    let timer: ReturnType<typeof setTimeout>;
    const report = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => reportMissing(scope));
    };
    return {
      name: 'missing',
      observedAttributes: OPTIONAL_ATTRIBUTES,
      afterScan() {
        // Until the page has loaded, a later script may bring the feature.
        if (document.readyState === 'complete') report();
        else addEventListener('load', report);
      },
    };
  });
}
