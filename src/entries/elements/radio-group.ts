import { LumeoRadio } from '../../controls/radio/radio.js';
import { LumeoRadioGroup } from '../../controls/radio-group/radio-group.js';
import { define } from '../../element/define.js';

// On Back, Firefox restores nothing to a group that was defined after its options.
define('lumeo-radio-group', LumeoRadioGroup);
define('lumeo-radio', LumeoRadio);

export { LumeoRadio, LumeoRadioGroup };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-radio': LumeoRadio;
    'lumeo-radio-group': LumeoRadioGroup;
  }
}
