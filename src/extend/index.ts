// `lumeo-forms/extend`. Conditions, totals, steps, the review and drafts reach a form through this file alone.
export type { FormController } from '../controller/form-controller.js';
export type { FieldState, LumeoFeature, ValueOrigin } from '../controller/public-feature.js';

export { useInEveryForm } from './every-form.js';

export { changeTogether } from './change-together.js';
export { checkAgain, createErrorSource, deriveValue, peekModel } from './deriving.js';
export { isExcluded } from './excluded-controls.js';
export { setExcluded } from './exclusion.js';

export { followForm } from './follow-form.js';

export { questionOf, syncFields, watchFields } from './answers.js';

export { controlsOf, fieldAt, fieldsIn, findInForm, labelOf } from './finding.js';

export { initialValueAt, wasEdited, writeValue } from './writing.js';

export {
  allFieldsIn,
  claimGesture,
  focusErrors,
  focusField,
  nativeFormOf,
  placeErrors,
  postponeErrors,
  validateFields,
  validateIn,
  watchServerErrors,
} from './checking.js';
