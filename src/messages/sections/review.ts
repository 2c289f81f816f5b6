import { section } from '../catalogue.js';

/** What a review of the answers says. */
export const reviewMessages = {
  reviewChange: 'Change',
  reviewChangeAnswer: 'Change {label}',
  reviewBack: 'Back to your answers',
  reviewSkipped: 'Not provided',
  reviewProvided: 'Provided',
  reviewYes: 'Yes',
  reviewNo: 'No',
  reviewPart: '{label}: {answer}',
  reviewWeek: 'Week {week}, {year}',
};

export const sayReview = /* @__PURE__ */ section(reviewMessages);
