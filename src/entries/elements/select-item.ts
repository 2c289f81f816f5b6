import { LumeoSelectItem } from '../../controls/select-item/select-item.js';
import { define } from '../../element/define.js';

define('lumeo-select-item', LumeoSelectItem);

export { LumeoSelectItem };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-select-item': LumeoSelectItem;
  }
}
