import { section } from '../catalogue.js';

/** What sliders and ratings say. */
export const sliderMessages = {
  sliderMinimum: '{label}, minimum',
  sliderMaximum: '{label}, maximum',
  sliderRange: '{from} to {to}',
  sliderNotSet: 'Not set',
  sliderTwoNumbers: '{label} must have a minimum and a maximum.',
  sliderOrder: '{label} must have a minimum that is no more than its maximum.',
  sliderWholeNumber: '{label} must be a whole number from {min} to {max}.',
  /** `count` is how many stars there are, and `value` how many of them are given. */
  ratingStars: { one: '{value} of {count} star', other: '{value} of {count} stars' },
};

export const saySlider = /* @__PURE__ */ section(sliderMessages);
