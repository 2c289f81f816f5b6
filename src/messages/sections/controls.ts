import { section } from '../catalogue.js';

/** What password, number and file controls say, and toasts. */
export const controlMessages = {
  passwordShow: 'Show password',
  passwordHide: 'Hide password',
  numberIncrease: 'Increase',
  numberDecrease: 'Decrease',
  numberUnreadable: '{label} must be a number, like {example}.',
  numberAmount: '{label} must be an amount in {currency}, like {example}.',
  numberTooLong: '{label} must have 15 digits or fewer.',
  filePrompt: 'Choose a file or drop it here',
  filesPrompt: 'Choose files or drop them here',
  fileRemove: 'Remove {file}',
  fileType: '{label} must be one of these file types: {types}. Remove “{file}”.',
  fileTypeNote: 'Wrong type',
  fileSize: '{label} takes files of {size} or smaller. Remove “{file}”.',
  fileSizeNote: 'Too large',
  fileCount: { one: '{label} takes only {count} file.', other: '{label} takes {count} files or fewer.' },
  toastRegion: 'Notifications',
  toastDismiss: 'Dismiss',
};

export const sayControl = /* @__PURE__ */ section(controlMessages);
