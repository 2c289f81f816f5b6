import { define } from '../../element/define.js';
import { LumeoForm } from '../../form/form.js';
import { installFormFeatures } from '../form-features.js';

installFormFeatures();
define('lumeo-form', LumeoForm);

export { LumeoForm };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-form': LumeoForm;
  }
}
