import { reportMistake } from '../../element/mistakes.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { isUsedInEveryForm, useInEveryForm } from '../../form/form-feature.js';
import { findCondition, OPTIONAL_ATTRIBUTES } from './optional-features.js';

function reportIfMissing(name: string, findUser: () => Element | false | null | undefined): void {
  const element = !isUsedInEveryForm(name) && !isUsedInEveryForm('loader') && findUser();
  if (!element) return;
  reportMistake(element, `${name} are not on this page. Import lumeo-forms/features/${name}.js, or use the loader.`);
}

function reportMissing(scope: FormScope): void {
  reportIfMissing('conditions', () => findCondition(scope));
  reportIfMissing('drafts', () => scope.element.hasAttribute('draft') && scope.element);
}

/** Tells the author of an attribute that does nothing, because the page has not imported its feature. */
export function installMissingFeatures(): void {
  useInEveryForm('missing', (scope) => {
    if (!scope.owner) return undefined;
    const report = (): void => void setTimeout(() => reportMissing(scope));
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
