import { pageWide } from '../../model/page-wide.js';
import type { FormScope } from '../binding/form-scope.js';

/** Where a field outside any `<lumeo-form>` asks for a scope. The feature `lone-fields` answers, once it is there. */
export const loneFields: { scopeFor?(field: Element): FormScope | undefined } = pageWide('loneFields', {});
