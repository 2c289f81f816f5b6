import { LumeoTagInput } from '../../controls/tag-input/tag-input.js';
import { define } from '../../element/define.js';

define('lumeo-tag-input', LumeoTagInput);

export { LumeoTagInput };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-tag-input': LumeoTagInput;
  }
}
