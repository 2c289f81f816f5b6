import { define } from '../../element/define.js';
import { LumeoFormMessage } from '../../form/field/form-message.js';

define('lumeo-form-message', LumeoFormMessage);

export { LumeoFormMessage };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-form-message': LumeoFormMessage;
  }
}
