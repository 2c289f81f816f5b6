import { LumeoTextarea } from '../../controls/textarea/textarea.js';
import { define } from '../../element/define.js';

define('lumeo-textarea', LumeoTextarea);

export { LumeoTextarea };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-textarea': LumeoTextarea;
  }
}
