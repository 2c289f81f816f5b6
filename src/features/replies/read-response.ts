import { isLabelledJson, toReply, type Reply } from '../../replies/read-reply.js';
import type { Params } from '../../messages/catalogue.js';
import { outcomeOf, sendingFailure, type ReplyMessage } from '../../messages/sections/replies.js';
import { isError, type Finding } from '../../messages/finding.js';
import { scriptFailure, type Answer } from '../../form/submit/answer.js';
import { readExpectReply } from '../sending/request-settings.js';
import { asksForPassword } from './page-reply.js';
import type { Submit } from '../../form/submit/submit.js';
import { findingsOfReply } from './reply-findings.js';

/** The words of each engine for a `fetch` that got no reply. */
const NO_REPLY = /^(TimeoutError|TypeError: (Failed to fetch|NetworkError|Load failed))/;

export function failure(code: ReplyMessage, details: Partial<Answer>, params?: Params): Answer {
  const findings = [sendingFailure(code, params)];
  return { ...details, outcome: outcomeOf(findings), findings };
}

/** A request that got no reply. */
export function noReply(error: unknown, { wasOnline }: Submit): Answer {
  const isLate = (error as Error | undefined)?.name === 'TimeoutError';
  if (isLate) return failure('timedOut', { error });
  return failure(wasOnline ? 'connectionDropped' : 'offline', { error });
}

function isJson({ status, body }: Reply, response: Response): boolean {
  return status === 204 || isLabelledJson(response) || typeof body === 'object';
}

/** After a redirect, a status such as 404 is that of the next page, and the post itself may well have been taken. */
function isAboutRedirectTarget({ redirected, status }: Response, findings: Finding[]): boolean {
  return redirected && status > 400 && status < 500 && status !== 422 && !findings.some(({ path }) => path);
}

/** Reads what a server has answered. `follows` says whether a redirect's page is about to be shown, to speak for itself. */
export async function readResponse(
  response: Response,
  { host, scope, sent, passwords }: Submit,
  follows?: (body: unknown) => boolean,
): Promise<Answer> {
  let body: unknown;
  try {
    const reply = await toReply(response);
    body = reply.body;
    let findings = findingsOfReply(reply, sent.fields, scope);
    // To a form that signs in, 401 means that the password was wrong, and the server's words say so.
    const signsIn = passwords.length === 1 && passwords[0].includes('current-password');
    if (signsIn && findings.length > 1) findings = findings.filter(({ code }) => code !== 'signedOut');
    if (isAboutRedirectTarget(response, findings)) {
      findings = [sendingFailure('replyUnexpected'), ...findings.filter(({ code }) => code !== 'notAccepted')];
    }
    const answer = { outcome: outcomeOf(findings), findings, response, body };
    if (findings.some(isError)) return answer;

    const isUnexpected = readExpectReply(host) && !isJson(reply, response);
    if (!isUnexpected && follows?.(body)) return { ...answer, nextPage: response.url };
    if (!passwords.length && asksForPassword(body)) return failure('signInPage', answer);
    return isUnexpected ? failure('replyUnexpected', answer) : answer;
  } catch (error) {
    console.error('<lumeo-form>: the submit failed.', error);
    return failure('replyUnreadable', { response, body, error });
  }
}

/** Waits for the promise that a listener gave to `respondWith`. */
export async function awaitResponder(promise: Promise<unknown>, submit: Submit): Promise<Answer> {
  let body: unknown;
  try {
    body = await promise;
  } catch (error) {
    const gotNoReply = error instanceof Error && NO_REPLY.test(`${error}`);
    return gotNoReply ? noReply(error, submit) : scriptFailure('unknown', error);
  }
  return body instanceof Response ? readResponse(body, submit) : { outcome: 'accepted', findings: [], body };
}
