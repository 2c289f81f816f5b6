import { isError, type Finding } from '../finding.js';
import { section, type Params } from '../catalogue.js';
import { sendingMessages } from './sending.js';

export type { Finding };

/** What a form says about sending. A server's own words are shown beside these. */
export const replyMessages = {
  offline: 'You are offline. Connect, then send the form again.',
  connectionDropped: 'The connection was lost. The form may have arrived, so check before you send it again.',
  timedOut: 'The server took too long. The form may have arrived, so check before you send it again.',
  serverFailed: 'The server had a problem. The form may have arrived, so check before you send it again.',
  replyTooLarge:
    'The reply was over the {limit} MB limit. The form may have arrived, so check before you send it again.',
  replyTooComplex:
    'The reply was over the limit of {entries} entries or {depth} levels. The form may have arrived, so check before you send it again.',
  replyUnexpected:
    'The reply was not what the form expected. The form may have arrived, so check before you send it again.',
  signInPage:
    'The server asked you to sign in. The form may have arrived, so sign in and check before you send it again.',
  uploadCancelled: 'You cancelled the upload. The form may have arrived, so check before you send it again.',
  signedOut: 'Sign in, then send the form again.',
  forbidden: 'You do not have permission to send the form.',
  tooLarge: 'The form is too large. Use smaller files or less text, then send it again.',
  tooOften: 'There were too many attempts. Wait, then send the form again.',
  notAccepted: 'The server did not accept the form. Check it, then send it again.',
  retryAfter: 'You can send the form again {when}.',
  fileUnreadable: '“{file}” has changed or cannot be read, so the form was not sent. Choose the file again.',
  uploading: 'Uploading',
  cancelUpload: 'Cancel upload',
};

export type ReplyMessage = keyof typeof replyMessages | keyof typeof sendingMessages;

/** How a submit ended. After `unknown`, the server may or may not have acted on it. */
export type Outcome = 'accepted' | 'refused' | 'not-sent' | 'unknown';

export const sayReply = /* @__PURE__ */ section({ ...sendingMessages, ...replyMessages });

/** The messages that say that the form may have arrived. */
const IN_DOUBT = /^(connectionDropped|timedOut|serverFailed|reply[A-Z]\w+|signInPage|uploadCancelled)$/;

/** The outcome that these findings tell of, so that the words and the outcome cannot disagree. */
export function outcomeOf(findings: readonly Finding[]): Outcome {
  const codes = findings.filter(isError).map(({ code }) => code as ReplyMessage);
  if (codes.some((code) => IN_DOUBT.test(code))) return 'unknown';
  if (codes.includes('offline')) return 'not-sent';
  return codes.length ? 'refused' : 'accepted';
}

/** One of these messages, as an error of the whole form. */
export function sendingFailure(code: ReplyMessage, params?: Params): Finding {
  return { path: '', code, message: ({ locale }) => sayReply(code, locale, params) };
}
