export { LumeoFormStep } from './form-steps.js';
