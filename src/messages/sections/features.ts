import { section } from '../catalogue.js';

/** What a form says only through a feature: of a link's query, an async check or a failed submit. */
export const featureMessages = {
  fromLink: 'The link gave “{value}” for {label}, which cannot be used. Enter a different one.',
  notChecked: '{label} could not be checked. Try again.',
  submitFailed: 'Something went wrong. Your answers are still here, so you can try again.',
};

export const sayFeature = /* @__PURE__ */ section(featureMessages);
