import { section } from '../catalogue.js';

/** What an input for a one-time code says. */
export const codeMessages = {
  codeDigits: { one: '{label} must be {count} digit.', other: '{label} must be {count} digits.' },
  codeCharacters: {
    one: '{label} must be {count} letter or digit.',
    other: '{label} must be {count} letters or digits.',
  },
};

export const sayCode = /* @__PURE__ */ section(codeMessages);
