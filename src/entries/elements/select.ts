import { LumeoSelect } from '../../controls/select/select.js';
import { define } from '../../element/define.js';
import './select-item.js';

define('lumeo-select', LumeoSelect);

export { LumeoSelect };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-select': LumeoSelect;
  }
}
