import { LumeoStack } from '../../layout/stack.js';
import { define } from '../../element/define.js';

define('lumeo-stack', LumeoStack);

export { LumeoStack };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-stack': LumeoStack;
  }
}
