import { LumeoFileUpload } from '../../controls/file-upload/file-upload.js';
import { define } from '../../element/define.js';

define('lumeo-file-upload', LumeoFileUpload);

export { LumeoFileUpload };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-file-upload': LumeoFileUpload;
  }
}
