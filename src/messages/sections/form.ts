import { section } from '../catalogue.js';

/** What forms and fields say. */
export const formMessages = {
  thisField: 'This field',
  required: '{label} must be filled in.',
  requiredChoice: 'Choose an option for {label}.',
  requiredTick: 'Tick “{label}” to continue.',
  requiredFile: 'Choose a file for {label}.',
  requiredSignature: 'Sign or type your name for {label}.',
  minLength: {
    one: '{label} must be at least {count} character.',
    other: '{label} must be at least {count} characters.',
  },
  maxLength: {
    one: '{label} must be {count} character or fewer.',
    other: '{label} must be {count} characters or fewer.',
  },
  min: '{label} must be {min} or more.',
  max: '{label} must be {max} or less.',
  earliest: '{label} must be {min} or later.',
  latest: '{label} must be {max} or earlier.',
  step: '{label} must be in steps of {step}.',
  wholeNumber: '{label} must be a whole number.',
  pattern: '{label} must be in the format asked for.',
  email: '{label} must be an email address, like name@example.com.',
  url: '{label} must be a web address, like https://example.com.',
  number: '{label} must be a number.',
  date: '{label} must be a real, complete date or time.',
  sameAs: '{label} must be the same as {other}.',
  refused: '{label} was not accepted. Enter a different one.',
  checking: 'Checking…',
  formNotChecked: 'The form could not be checked. Try again.',
  partNotLoaded: 'Part of the form could not be loaded. Check your connection, then try again.',
  namedMessage: '{label}: {message}',
  row: '{label}, row {position}',
  summaryHeading: 'There is a problem',
};

export const sayForm = /* @__PURE__ */ section(formMessages);
