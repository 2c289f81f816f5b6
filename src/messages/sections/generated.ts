import { section } from '../catalogue.js';

/** What generated forms say. */
export const generatedMessages = {
  submitForm: 'Submit',
  addTo: 'Add to {label}',
  addGroup: 'Add {label}',
  removeRow: 'Remove',
  moveRowUp: 'Move up',
  moveRowDown: 'Move down',
  noRows: 'Nothing added yet.',
  chooseOne: 'Choose…',
  answerYes: 'Yes',
  answerNo: 'No',
  repeatedItem: '{label} must not have the same item twice.',
};

export const sayGenerated = /* @__PURE__ */ section(generatedMessages);
