import { section } from '../catalogue.js';

/** What a mask input says. `format` is the mask, with 0 for a digit, A for a letter and X for either. */
export const maskMessages = {
  maskDigits: {
    one: '{label} must be {count} digit, in the format {format}.',
    other: '{label} must be {count} digits, in the format {format}.',
  },
  maskCharacters: {
    one: '{label} must be {count} character, in the format {format}.',
    other: '{label} must be {count} characters, in the format {format}.',
  },
};

export const sayMask = /* @__PURE__ */ section(maskMessages);
