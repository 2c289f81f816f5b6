import { section } from '../catalogue.js';

/** What a select says of a choice whose option has left its list. */
export const choiceMessages = {
  choiceGone: '{choice} is no longer an option for {label}. Choose again.',
  /** The same for several, which `choice` lists. */
  choicesGone: '{choice} are no longer options for {label}. Choose again.',
  removeGoneChoice: 'Remove {choice}',
};

export const sayChoice = /* @__PURE__ */ section(choiceMessages);
