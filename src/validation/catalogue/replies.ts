import type { Finding } from '../finding.js';
import { section, type Params } from './catalogue.js';

export type { Finding };

/** What a form says when sending fails and the server gives no words of its own. */
export const replyMessages = {
  offline: 'You are offline. Connect, then send the form again.',
  connectionDropped: 'The connection was lost. The form may have arrived, so check before you send it again.',
  timedOut: 'The server took too long. The form may have arrived, so check before you send it again.',
  serverFailed: 'The server had a problem. The form may have arrived, so check before you send it again.',
  replyUnreadable: 'The reply could not be read. The form may have arrived, so check before you send it again.',
  replyTooLarge:
    'The reply was over the {limit} MB limit. The form may have arrived, so check before you send it again.',
  replyTooComplex:
    'The reply was over the limit of {entries} entries or {depth} levels. The form may have arrived, so check before you send it again.',
  signedOut: 'Sign in, then send the form again.',
  forbidden: 'You do not have permission to send the form.',
  tooLarge: 'The form is too large. Use smaller files or less text, then send it again.',
  tooOften: 'There were too many attempts. Wait, then send the form again.',
  notAccepted: 'The server did not accept the form. Check it, then send it again.',
};

export type ReplyMessage = keyof typeof replyMessages;

const sayReply = /* @__PURE__ */ section(replyMessages);

/** One of these messages, as an error of the whole form. */
export function sendingFailure(code: ReplyMessage, params?: Params): Finding {
  return { path: '', code, message: ({ locale }) => sayReply(code, locale, params) };
}
