import { section } from '../catalogue.js';

/** What a form in steps says. */
export const stepMessages = {
  stepProgress: 'Progress',
  stepPosition: 'Step {position} of {count}',
  stepFinished: '{label}, finished',
  stepBack: 'Back',
  stepNext: 'Next',
  stepSubmit: 'Submit',
};

export const sayStep = /* @__PURE__ */ section(stepMessages);
