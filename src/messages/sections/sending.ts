import { section } from '../catalogue.js';
import type { Finding } from '../finding.js';

/** What a form may have to say about sending even when the code that reads replies is not there. */
export const sendingMessages = {
  replyUnreadable: 'The reply could not be read. The form may have arrived, so check before you send it again.',
  onItsWay:
    'You have sent these answers already, and they may be on their way. To send them twice, send the form again.',
  changesNotSent:
    'Your earlier answers arrived, but the changes that you made since were not sent. Send the form again to send them.',
};

export const saySending = /* @__PURE__ */ section(sendingMessages);

/** One of these messages about the whole form, where nothing is wrong with the values. */
export function sendingNotice(code: keyof typeof sendingMessages): Finding {
  return { path: '', code, severity: 'warning', message: ({ locale }) => saySending(code, locale) };
}
