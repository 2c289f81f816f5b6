import { LumeoSwitch } from '../../controls/switch/switch.js';
import { define } from '../../element/define.js';

define('lumeo-switch', LumeoSwitch);

export { LumeoSwitch };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-switch': LumeoSwitch;
  }
}
