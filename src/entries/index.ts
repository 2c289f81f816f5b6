import './features/conventions.js';
import './features/drafts.js';
import './features/ignore-hidden.js';
import './features/inline-messages.js';

export * from './lite.js';
export * from './validation.js';

export { LumeoButton } from './elements/button.js';
// Before its options, or Firefox restores nothing to it on Back.
export { LumeoCheckboxGroup } from './elements/checkbox-group.js';
export { LumeoCheckbox } from './elements/checkbox.js';
export { LumeoInput } from './elements/input.js';
export { LumeoTextarea } from './elements/textarea.js';
export { LumeoCombobox, type LoadOptions, type OptionData } from './elements/combobox.js';
export { LumeoDatePicker } from './elements/date-picker.js';
export { LumeoSelect } from './elements/select.js';
export { LumeoSelectItem } from './elements/select-item.js';
export { LumeoFileUpload } from './elements/file-upload.js';
export { LumeoNumberInput } from './elements/number-input.js';
export { LumeoPasswordInput } from './elements/password-input.js';
export { LumeoRadio, LumeoRadioGroup } from './elements/radio-group.js';
export { LumeoSwitch } from './elements/switch.js';
export { LumeoOtpInput } from './elements/otp-input.js';
export { LumeoMaskInput } from './elements/mask-input.js';
export { LumeoTimePicker } from './elements/time-picker.js';
export { LumeoDateTimePicker } from './elements/date-time-picker.js';
export { LumeoDateRangePicker } from './elements/date-range-picker.js';
export { LumeoSlider } from './elements/slider.js';
export { LumeoRating } from './elements/rating.js';
export { LumeoTagInput } from './elements/tag-input.js';
export { LumeoSignaturePad } from './elements/signature-pad.js';

export { LumeoFormReview } from './elements/form-review.js';
export { LumeoFormStep, LumeoFormSteps } from './elements/form-steps.js';
export type { LumeoStepChangeEvent } from '../element/form-events.js';
export { LumeoFormSection } from './elements/form-section.js';
export { LumeoOutput } from './elements/output.js';

export {
  LumeoAutoForm,
  registerRenderer,
  type FieldHint,
  type FieldSchema,
  type Renderer,
  type RendererContext,
  type RendererMatch,
} from './elements/auto-form.js';

export { LumeoFlex } from './elements/flex.js';
export { LumeoStack } from './elements/stack.js';
export { LumeoToaster, toast, type ToastHandle, type ToastOptions } from './elements/toast.js';
