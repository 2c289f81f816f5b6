import { LumeoFlex } from '../../layout/flex.js';
import { define } from '../../element/define.js';

define('lumeo-flex', LumeoFlex);

export { LumeoFlex };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-flex': LumeoFlex;
  }
}
