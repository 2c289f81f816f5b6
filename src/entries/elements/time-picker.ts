import { LumeoTimePicker } from '../../controls/time-picker/time-picker.js';
import { define } from '../../element/define.js';

define('lumeo-time-picker', LumeoTimePicker);

export { LumeoTimePicker };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-time-picker': LumeoTimePicker;
  }
}
