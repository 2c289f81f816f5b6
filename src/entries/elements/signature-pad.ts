import { LumeoSignaturePad } from '../../controls/signature-pad/signature-pad.js';
import { define } from '../../element/define.js';

define('lumeo-signature-pad', LumeoSignaturePad);

export { LumeoSignaturePad };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-signature-pad': LumeoSignaturePad;
  }
}
