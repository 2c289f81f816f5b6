import { section } from '../catalogue.js';

/** What a phone input says. */
export const phoneMessages = {
  phoneTooShort: '{label} is too short. Enter the whole number, like {example}.',
  phoneTooLong: '{label} is too long. Enter one phone number, like {example}.',
  phoneNotReal: '{label} must be a real phone number, like {example}.',
  phoneExtension: '{label} must be a phone number without an extension.',
  phoneNeedsCountry: '{label} must start with a country code, like {example}.',
  phoneCountry: 'Country code for {label}',
  /** The chooser's option for a number that belongs to no country. */
  phoneInternational: 'International',
};

export const sayPhone = /* @__PURE__ */ section(phoneMessages);
