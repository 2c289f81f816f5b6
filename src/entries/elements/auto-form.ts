import './otp-input.js';
import './mask-input.js';
import './time-picker.js';
import './date-time-picker.js';
import './date-range-picker.js';
import './slider.js';
import './rating.js';
import './tag-input.js';
import './signature-pad.js';
import '../generated-forms.js';
import { LumeoAutoForm } from '../../generator/view/auto-form.js';

export { LumeoAutoForm };
export {
  registerRenderer,
  type Renderer,
  type RendererContext,
  type RendererMatch,
} from '../../generator/view/renderers.js';
export type { FieldHint } from '../../generator/plan/field-hint.js';
export type { FieldSchema } from '../../validation/json-schema/schema.js';

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-auto-form': LumeoAutoForm;
  }
}
