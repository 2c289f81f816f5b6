import { retryContextLinks } from '../../element/context-link.js';
import { loneFields } from '../../form/field/lone-fields.js';
import { isUsedInEveryForm, useInEveryForm } from '../../form/form-feature.js';
import { loneScopeFor } from './lone-scope.js';

/** Makes a field work outside any `<lumeo-form>`. */
export function installLoneFields(): void {
  if (isUsedInEveryForm('lone-fields')) return;
  loneFields.scopeFor = loneScopeFor;
  // It adds nothing to a form. The name tells the loader, and any other copy, that it is there.
  useInEveryForm('lone-fields', () => undefined);
  retryContextLinks();
}
