import { LumeoRating } from '../../controls/rating/rating.js';
import { define } from '../../element/define.js';

define('lumeo-rating', LumeoRating);

export { LumeoRating };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-rating': LumeoRating;
  }
}
