import { define } from '../../element/define.js';
import { LumeoFormReview } from '../../features/review/form-review.js';

define('lumeo-form-review', LumeoFormReview);

export { LumeoFormReview };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-form-review': LumeoFormReview;
  }
}
