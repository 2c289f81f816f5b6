import { LumeoCombobox } from '../../controls/combobox/combobox.js';
import { define } from '../../element/define.js';
import './select-item.js';

define('lumeo-combobox', LumeoCombobox);

export { LumeoCombobox };
export type { OptionData } from '../../controls/base/choice/choices.js';
export type { LoadOptions } from '../../controls/combobox/option-loader.js';

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-combobox': LumeoCombobox;
  }
}
