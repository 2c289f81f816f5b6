import { LumeoDateRangePicker } from '../../controls/date-range-picker/date-range-picker.js';
import { define } from '../../element/define.js';

define('lumeo-date-range-picker', LumeoDateRangePicker);

export { LumeoDateRangePicker };
export type { DateRange } from '../../controls/date-range-picker/range-value.js';

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-date-range-picker': LumeoDateRangePicker;
  }
}
