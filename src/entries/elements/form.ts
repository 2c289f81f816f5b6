import { define } from '../../element/define.js';
import { LumeoForm } from '../../form/form.js';

define('lumeo-form', LumeoForm);

export { LumeoForm };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-form': LumeoForm;
  }
}
