export * from './lite.js';
export * from './validation/index.js';

export { LumeoButton } from './elements/button.js';
export { LumeoCheckbox } from './elements/checkbox.js';
export { LumeoInput } from './elements/input.js';
export { LumeoTextarea } from './elements/textarea.js';
