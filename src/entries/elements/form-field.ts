import { define } from '../../element/define.js';
import { LumeoFormField } from '../../form/field/form-field.js';
import { installFieldFeatures } from '../field-features.js';

installFieldFeatures();
define('lumeo-form-field', LumeoFormField);

export { LumeoFormField };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-form-field': LumeoFormField;
  }
}
