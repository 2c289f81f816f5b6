export { LumeoRadio } from './radio-group.js';
