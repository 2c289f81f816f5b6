// `lumeo-forms/extend`. Conditions, totals, steps, the review and drafts reach a form through this file alone.
export type { FormController } from '../controller/form-controller.js';
export type { FieldState, LumeoFeature, ValueOrigin } from '../controller/public-feature.js';
export { questionOf, syncFields, watchFields } from './answers.js';
export { changeTogether } from './change-together.js';
export { allFieldsIn, focusErrors, placeErrors, postponeErrors, validateIn, watchServerErrors } from './checking.js';
export { checkAgain, createErrorSource, deriveValue, peekModel } from './deriving.js';
export { useInEveryForm } from './every-form.js';
export { isExcluded } from './excluded-controls.js';
export { setExcluded } from './exclusion.js';
export { controlsOf, fieldAt, fieldsIn, findInForm, labelOf, nativeFormOf } from './finding.js';
export { followForm } from './follow-form.js';
export { claimGesture, focusField, validateFields } from './going-to.js';
export { searchedPart, type FormPart } from './searched-part.js';
export { announceValue, initialValueAt, wasEdited, writeValue } from './writing.js';
