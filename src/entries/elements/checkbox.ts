import { LumeoCheckbox } from '../../controls/checkbox/checkbox.js';
import { define } from '../../element/define.js';

define('lumeo-checkbox', LumeoCheckbox);

export { LumeoCheckbox };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-checkbox': LumeoCheckbox;
  }
}
