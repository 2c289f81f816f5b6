import { define } from '../../element/define.js';
import { LumeoFormSection } from '../../features/conditions/form-section.js';
import { installConditions } from '../../features/conditions/install.js';

installConditions();
define('lumeo-form-section', LumeoFormSection);

export { LumeoFormSection };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-form-section': LumeoFormSection;
  }
}
