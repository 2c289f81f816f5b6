// The form that every contestant builds.

/** Chromium's own wording, so that the audit finds the message whether a library or the browser supplies it. */
export const REQUIRED = 'Please fill out this field.';
export const TOO_SHORT = 'Use at least 3 characters.';
export const MIN_LENGTH = 3;
/** Browsers apply `minlength` only to a person's typing, so those who rely on native constraints add this. */
export const PATTERN = `.{${MIN_LENGTH},}`;

export const fields = (count) =>
  Array.from({ length: count }, (_, index) => ({
    name: `f${index}`,
    label: `Field ${index}`,
    help: `Help for field ${index}`,
  }));

export const messageFor = (validity) => (validity.valid ? '' : validity.valueMissing ? REQUIRED : TOO_SHORT);

/** Reads no style, which would do a contestant's work for it while the clock is stopped. */
export const countWithText = (nodes) => [...nodes].filter((node) => node?.textContent.trim()).length;
