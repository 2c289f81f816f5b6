import './aspnet.js';
import { defaultFeatures } from '../controller/form-controller.js';
import { replies } from '../features/replies/install.js';

// `setServerErrors` must also work on a `FormController` that is made by hand, which no form gives features to.
defaultFeatures.add(replies);

export { LumeoForm } from './elements/form.js';
export { LumeoFormField } from './elements/form-field.js';
export { LumeoFormArray } from './elements/form-array.js';
export { LumeoFormItem } from './elements/form-item.js';
export { LumeoFormLabel } from './elements/form-label.js';
export { LumeoFormDescription } from './elements/form-description.js';
export { LumeoFormMessage } from './elements/form-message.js';
export { LumeoFormSummary } from './elements/form-summary.js';

export type { AsyncValidator, AsyncValidatorContext, ValidateOn } from '../controller/binding.js';
export { FormController, type ChangedValues, type MessagesByPath } from '../controller/form-controller.js';
export type { MessageStore } from '../controller/message-store.js';
export type { ReplyReader } from '../controller/server-errors.js';
export { fieldContext, formContext, type FieldContext } from '../element/context.js';
export type {
  LumeoChangeEvent,
  LumeoInvalidSubmitEvent,
  LumeoSubmitErrorEvent,
  LumeoSubmitEvent,
  LumeoSubmitProgressEvent,
  LumeoSubmitSuccessEvent,
  LumeoValidSubmitEvent,
} from '../element/form-events.js';
export { registerMessages } from '../messages/register-messages.js';
export { registerValidator } from '../validation/register-validator.js';
