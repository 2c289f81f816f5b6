// `<lumeo-auto-form>`, with the controls that an ordinary schema gets.
import './elements/form-field.js';
import './elements/form-array.js';
import './elements/form-message.js';
import './elements/form-section.js';
import './elements/form-steps.js';
import './elements/form-summary.js';
import './elements/output.js';
import './elements/button.js';
import './elements/input.js';
import './elements/textarea.js';
import './elements/password-input.js';
import './elements/number-input.js';
import './elements/date-picker.js';
import './elements/checkbox-group.js';
import './elements/checkbox.js';
import './elements/switch.js';
import './elements/radio-group.js';
import './elements/select.js';
import './elements/combobox.js';
import './elements/file-upload.js';
import { define } from '../element/define.js';
import { LumeoAutoForm } from '../generator/view/auto-form.js';
import { installFormFeatures } from './form-features.js';

installFormFeatures();
define('lumeo-auto-form', LumeoAutoForm);
