import { LumeoDateTimePicker } from '../../controls/date-time-picker/date-time-picker.js';
import { define } from '../../element/define.js';

define('lumeo-date-time-picker', LumeoDateTimePicker);

export { LumeoDateTimePicker };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-date-time-picker': LumeoDateTimePicker;
  }
}
