import { LumeoInput } from '../../controls/input/input.js';
import { define } from '../../element/define.js';

define('lumeo-input', LumeoInput);

export { LumeoInput };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-input': LumeoInput;
  }
}
