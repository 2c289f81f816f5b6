import { define } from '../../element/define.js';
import { LumeoFormArray } from '../../features/list/form-array.js';

define('lumeo-form-array', LumeoFormArray);

export { LumeoFormArray };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-form-array': LumeoFormArray;
  }
}
