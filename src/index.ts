export * from './lite.js';
export * from './validation/index.js';

export { LumeoButton } from './elements/button.js';
export { LumeoCheckbox } from './elements/checkbox.js';
export { LumeoInput } from './elements/input.js';
export { LumeoTextarea } from './elements/textarea.js';
export { LumeoCombobox, type LoadOptions, type OptionData } from './elements/combobox.js';
export { LumeoDatePicker } from './elements/date-picker.js';
export { LumeoSelect } from './elements/select.js';
export { LumeoSelectItem } from './elements/select-item.js';
