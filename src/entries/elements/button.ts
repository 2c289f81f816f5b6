import { LumeoButton } from '../../controls/button/button.js';
import { define } from '../../element/define.js';

define('lumeo-button', LumeoButton);

export { LumeoButton };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-button': LumeoButton;
  }
}
