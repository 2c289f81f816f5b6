import { define } from '../../element/define.js';
import { installComputed } from '../../features/computed/install.js';
import { LumeoOutput } from '../../features/computed/output.js';

installComputed();
define('lumeo-output', LumeoOutput);

export { LumeoOutput };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-output': LumeoOutput;
  }
}
