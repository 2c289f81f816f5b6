import { LumeoCheckboxGroup } from '../../controls/checkbox-group/checkbox-group.js';
import { define } from '../../element/define.js';

define('lumeo-checkbox-group', LumeoCheckboxGroup);

export { LumeoCheckboxGroup };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-checkbox-group': LumeoCheckboxGroup;
  }
}
