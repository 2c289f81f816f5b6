import { LumeoDatePicker } from '../../controls/date-picker/date-picker.js';
import { define } from '../../element/define.js';

define('lumeo-date-picker', LumeoDatePicker);

export { LumeoDatePicker };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-date-picker': LumeoDatePicker;
  }
}
