import { LumeoNumberInput } from '../../controls/number-input/number-input.js';
import { define } from '../../element/define.js';

define('lumeo-number-input', LumeoNumberInput);

export { LumeoNumberInput };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-number-input': LumeoNumberInput;
  }
}
