import { define } from '../../element/define.js';
import { LumeoFormItem } from '../../form/field/form-item.js';
import { installFieldFeatures } from '../field-features.js';

installFieldFeatures();
define('lumeo-form-item', LumeoFormItem);

export { LumeoFormItem };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-form-item': LumeoFormItem;
  }
}
