import { LumeoButton } from '../../controls/button/button.js';
import { define } from '../../element/define.js';
import { tellHtmxTheSubmitter } from '../../integrations/htmx/submitter.js';

tellHtmxTheSubmitter();
define('lumeo-button', LumeoButton);

export { LumeoButton };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-button': LumeoButton;
  }
}
