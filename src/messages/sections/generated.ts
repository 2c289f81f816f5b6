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
  kindOf: 'Kind of {label}',
  kindOfForm: 'What to fill in',
  kindText: 'Text',
  kindNumber: 'Number',
  kindWholeNumber: 'Whole number',
  kindYesOrNo: 'Yes or no',
  kindList: 'List',
  kindGroup: 'Group of values',
  kindJson: 'JSON',
  kindNothing: 'No value',
  kindNumbered: 'Option {count}',
  entryKey: 'Name',
  entryValue: 'Value',
  otherEntries: 'Other entries',
  addEntry: 'Add an entry',
  keyMissing: 'Enter a name for this entry.',
  keyRepeated: 'Another entry has this name. Enter a different one.',
  keyRefused: 'This name is not allowed here. Enter a different one.',
  invalidJson: '{label} must be JSON, such as {example}.',
  jsonHelp: 'Write this as JSON.',
};

export const sayGenerated = /* @__PURE__ */ section(generatedMessages);
