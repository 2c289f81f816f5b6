import { section } from '../catalogue.js';

/** What rules say, besides what they share with forms. */
export const ruleMessages = {
  empty: '{label} must be left empty.',
  equal: '{label} must be {other}.',
  notEqual: '{label} must be different from {other}.',
  exactLength: { one: '{label} must be {count} character.', other: '{label} must be {count} characters.' },
  minItems: { one: '{label} must have at least {count} item.', other: '{label} must have at least {count} items.' },
  maxItems: { one: '{label} must have {count} item or fewer.', other: '{label} must have {count} items or fewer.' },
  greaterThan: '{label} must be more than {min}.',
  lessThan: '{label} must be less than {max}.',
  laterThan: '{label} must be later than {min}.',
  earlierThan: '{label} must be earlier than {max}.',
  between: '{label} must be from {min} to {max}.',
  decimalPlaces: {
    one: '{label} must have {count} decimal place or fewer.',
    other: '{label} must have {count} decimal places or fewer.',
  },
  wholeDigits: {
    one: '{label} must have {count} digit or fewer before any decimals.',
    other: '{label} must have {count} digits or fewer before any decimals.',
  },
  phone: '{label} must be a phone number, like +44 20 7946 0000.',
  creditCard: '{label} must be a card number. Check each digit.',
  base64: '{label} must be Base64 text.',
  fileExtensions: '{label} must be one of these file types: {extensions}.',
  oneOf: '{label} must be one of these: {values}.',
  text: '{label} must be text.',
  list: '{label} must be a list.',
  group: '{label} must be a group of answers.',
};

export const sayRule = /* @__PURE__ */ section(ruleMessages);
