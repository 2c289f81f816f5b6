import { define } from '../../element/define.js';
import { LumeoFormLabel } from '../../form/field/form-label.js';

define('lumeo-form-label', LumeoFormLabel);

export { LumeoFormLabel };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-form-label': LumeoFormLabel;
  }
}
