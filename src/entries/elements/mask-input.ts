import { LumeoMaskInput } from '../../controls/mask-input/mask-input.js';
import { define } from '../../element/define.js';

define('lumeo-mask-input', LumeoMaskInput);

export { LumeoMaskInput };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-mask-input': LumeoMaskInput;
  }
}
