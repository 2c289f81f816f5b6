import { LumeoPhoneInput } from '../../controls/phone-input/phone-input.js';
import { define } from '../../element/define.js';

define('lumeo-phone-input', LumeoPhoneInput);

export { LumeoPhoneInput };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-phone-input': LumeoPhoneInput;
  }
}
