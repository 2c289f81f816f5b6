import { define } from '../../element/define.js';
import { LumeoFormSummary } from '../../form/feedback/form-summary.js';

define('lumeo-form-summary', LumeoFormSummary);

export { LumeoFormSummary };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-form-summary': LumeoFormSummary;
  }
}
