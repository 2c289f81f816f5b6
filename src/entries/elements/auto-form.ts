import './form-field.js';
import './form-array.js';
import './form-message.js';
import './form-section.js';
import './form-steps.js';
import './form-summary.js';
import './output.js';
import './button.js';
import './input.js';
import './textarea.js';
import './password-input.js';
import './number-input.js';
import './date-picker.js';
import './checkbox-group.js';
import './checkbox.js';
import './switch.js';
import './radio-group.js';
import './select.js';
import './combobox.js';
import './file-upload.js';
import { define } from '../../element/define.js';
import { LumeoAutoForm } from '../../generator/view/auto-form.js';
import { installFormFeatures } from '../form-features.js';

installFormFeatures();
define('lumeo-auto-form', LumeoAutoForm);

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
