import { LumeoOtpInput } from '../../controls/otp-input/otp-input.js';
import { define } from '../../element/define.js';

define('lumeo-otp-input', LumeoOtpInput);

export { LumeoOtpInput };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-otp-input': LumeoOtpInput;
  }
}
