import type { FormController } from '../controller/form-controller.js';
import type { LumeoFeature } from '../controller/public-feature.js';
import { formElementOf, useInEveryForm as useInEveryScope } from '../form/form-feature.js';

/**
 * Gives a feature to every form on the page, now and later. `create` is called once for each, and may give nothing.
 * Fields that stand outside any `<lumeo-form>` have a controller but no `element`.
 * The first feature of a name stays, so installing one twice does no harm.
 */
export function useInEveryForm(
  name: string,
  create: (form: FormController, element?: HTMLElement) => LumeoFeature | undefined,
): void {
  useInEveryScope(name, (scope) => create(scope.controller, formElementOf(scope)));
}
