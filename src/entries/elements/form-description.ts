import { define } from '../../element/define.js';
import { LumeoFormDescription } from '../../form/field/form-description.js';

define('lumeo-form-description', LumeoFormDescription);

export { LumeoFormDescription };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-form-description': LumeoFormDescription;
  }
}
