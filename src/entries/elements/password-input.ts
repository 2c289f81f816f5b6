import { LumeoPasswordInput } from '../../controls/password-input/password-input.js';
import { define } from '../../element/define.js';

define('lumeo-password-input', LumeoPasswordInput);

export { LumeoPasswordInput };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-password-input': LumeoPasswordInput;
  }
}
