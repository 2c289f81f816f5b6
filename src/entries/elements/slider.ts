import { LumeoSlider } from '../../controls/slider/slider.js';
import { define } from '../../element/define.js';

define('lumeo-slider', LumeoSlider);

export { LumeoSlider };

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-slider': LumeoSlider;
  }
}
