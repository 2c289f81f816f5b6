import { section } from '../catalogue.js';

/** What messages in a page's own markup say. */
export const inlineMessages = {
  errorPrefix: 'Error:',
};

export const sayInline = /* @__PURE__ */ section(inlineMessages);
