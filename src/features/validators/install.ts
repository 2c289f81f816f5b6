import { AsyncChecks } from '../../controller/async-checks.js';
import { ValidatorRules } from '../../controller/validator-rules.js';
import { listenUntil } from '../../element/listen-until.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { formElementOf, useInEveryForm, type FormFeature } from '../../form/form-feature.js';
import { splitRuleSets } from '../../form/submit/form-settings.js';
import { registryListeners } from '../../validation/open-session.js';
import { postTypedEntries } from './typed-entries.js';

function createValidators(scope: FormScope): FormFeature {
  const { state } = scope;
  const host = formElementOf(scope);
  const rules = new ValidatorRules(state);
  const readOptions = (): void =>
    rules.setFormOptions({ ruleSets: splitRuleSets(host?.ruleSets), selector: host?.selector });
  const readValidator = (): void => rules.setValidator(host?.validator || undefined);

  state.enableValidators(rules, new AsyncChecks(state));
  readOptions();
  // With no validator, the class of a model that is there already may have rules.
  if (host?.validator) readValidator();
  else state.runValidator();

  return {
    name: 'validators',
    attached(signal) {
      // The name that a form gives as its validator may be registered later.
      listenUntil(signal, registryListeners, () => state.restartValidator());
      postTypedEntries(scope, signal);
    },
    settingChanged(name) {
      if (name === 'validator') readValidator();
      if (name === 'ruleSets') rules.setAttemptOptions(undefined);
      if (name === 'ruleSets' || name === 'selector') {
        readOptions();
        state.runValidator();
      }
    },
  };
}

/** Makes every rule work that is not in the markup: a form's `validator`, and each kind of async check. */
export function installValidators(): void {
  useInEveryForm('validators', createValidators);
}
