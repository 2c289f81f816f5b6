import { section } from '../catalogue.js';
import { formMessages } from './form.js';

/** What lists of rows say. */
export const listMessages = {
  rowAdded: '{label}: row {position} of {count} added.',
  rowRemoved: '{label}: row {position} removed, {count} left.',
  rowMoved: '{label}: row moved to position {position} of {count}.',
  tooFewRows: { one: '{label} must have at least {count} row.', other: '{label} must have at least {count} rows.' },
  tooManyRows: { one: '{label} must have {count} row or fewer.', other: '{label} must have {count} rows or fewer.' },
};

/** The core has the name of a row, as its messages use it too. */
export const sayList = /* @__PURE__ */ section({ ...listMessages, row: formMessages.row });
