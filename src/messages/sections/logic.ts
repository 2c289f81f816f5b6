import { section } from '../catalogue.js';

/** What is said about a value that breaks its `rule`, unless the author gives a message. */
export const logicMessages = {
  ruleBroken: '{label} does not meet the conditions of this form. Enter a different answer.',
};

export const sayLogic = /* @__PURE__ */ section(logicMessages);
