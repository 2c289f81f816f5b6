import { section } from '../catalogue.js';

/** What is said about a `rule` or a `compute`. Trying again would not help with one that cannot be read. */
export const logicMessages = {
  ruleBroken: '{label} does not meet the conditions of this form. Enter a different answer.',
  ruleUnreadable: '{label} cannot be checked, because of a fault in this form.',
  totalUnreadable: 'A total cannot be worked out, because of a fault in this form.',
};

export const sayLogic = /* @__PURE__ */ section(logicMessages);

/** A page says this only through `fromJsonSchema`, so it is a section of its own. */
export const logicLimitMessages = {
  tooMuchWork: 'The form has too much in it to work out. Send fewer rows or less text.',
};

export const sayLogicLimit = /* @__PURE__ */ section(logicLimitMessages);
