import { LumeoToaster } from '../../toast/toaster.js';
import { define } from '../../element/define.js';

define('lumeo-toaster', LumeoToaster);

export { toast, type ToastHandle, type ToastOptions } from '../../toast/toast.js';
export { LumeoToaster };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-toaster': LumeoToaster;
  }
}
