import { define } from '../../element/define.js';
import { LumeoFormStep } from '../../features/steps/form-step.js';
import { LumeoFormSteps } from '../../features/steps/form-steps.js';
import './button.js';

// The steps come first, so that they are ready when the element around them looks for them.
define('lumeo-form-step', LumeoFormStep);
define('lumeo-form-steps', LumeoFormSteps);

export { LumeoFormStep, LumeoFormSteps };
export type { LumeoStepChangeEvent } from '../../element/form-events.js';

declare global {
  interface HTMLElementTagNameMap {
    'lumeo-form-step': LumeoFormStep;
    'lumeo-form-steps': LumeoFormSteps;
  }
}
