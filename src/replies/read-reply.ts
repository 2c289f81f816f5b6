import { isObject } from '../model/access.js';
import { jsonExtent } from '../model/json-extent.js';
import { sendingFailure, type Finding } from '../messages/sections/replies.js';
import { parseLoosely, REPLY_LIMITS } from './extent.js';
import { findMessages } from './find-messages.js';
import { pathMatcher, type PathMatcher } from './match-path.js';
import { readText } from './read-text.js';
import { reportsFailure } from './reports-failure.js';
import { readRetryAfter, statusFindings } from './status-findings.js';

export { pathMatcher, type PathMatcher };

export interface Reply {
  /** 0 when only a body was given, which is then taken as a refusal's. */
  status: number;
  /** Parsed JSON, text, or `undefined` for an empty body. */
  body: unknown;
  /** Why the body could not be read, if it could not. */
  fault?: 'replyUnreadable' | 'replyTooLarge' | 'replyTooComplex';
  /** How many seconds the server asks to be left alone. */
  retryAfter?: number;
}

/** Longer text is a page or a stack trace. */
const LONGEST_TEXT = 500;

export function isLabelledJson({ headers }: Response): boolean {
  return /json\s*(;|$)/i.test(headers.get('content-type') ?? '');
}

/** Reads a `Response`, leaving it for others to read too. Anything else is taken as a body. */
export async function toReply(responseOrBody: unknown): Promise<Reply> {
  const response = responseOrBody as Response;
  // A frame or a polyfill has a Response class of its own.
  if (typeof response?.arrayBuffer !== 'function') return { status: 0, body: responseOrBody };
  const reply: Reply = { status: response.status, body: undefined };
  // An opaque response, or Response.error(), tells nothing of how it went.
  if (!reply.status) reply.fault = 'replyUnreadable';
  try {
    const retryAfter = readRetryAfter(response.headers);
    if (retryAfter) reply.retryAfter = retryAfter;
    // Whoever has read the body already has dealt with it.
    const text = !response.bodyUsed && (await readText(response.clone()));
    if (text && /^[[{]/.test(text) && jsonExtent(text).depth > REPLY_LIMITS.depth) reply.fault = 'replyTooComplex';
    else if (text) reply.body = isLabelledJson(response) ? JSON.parse(text) : parseLoosely(text);
  } catch (error) {
    reply.fault = 'replyUnreadable';
    if (error instanceof RangeError) {
      reply.fault = 'replyTooLarge';
      // The download goes on for as long as either copy wants it.
      response.body?.cancel().catch(() => {});
    }
  }
  return reply;
}

/** Says whether a reply is a success and, if not, what to show on which of the form's paths. */
export function readReply(reply: Reply, paths: readonly string[]): { ok: boolean; findings: Finding[] } {
  const { status, body, fault } = reply;
  const match = pathMatcher(paths);
  // JSON that was serialised twice is still text after one parse.
  const isRefusal = (): boolean =>
    !!fault || reportsFailure(typeof body === 'string' ? parseLoosely(body) : body, match);
  if (status > 199 && status < 300 && !isRefusal()) return { ok: true, findings: [] };

  const found = findMessages(body, match);
  if (!found)
    return { ok: false, findings: [...statusFindings(reply), sendingFailure('replyTooComplex', REPLY_LIMITS)] };
  const messages = found.filter(([, text]) => isObject(body) || text.length < LONGEST_TEXT);
  const named = new Set(messages.map(([name, text]) => name && text));
  // A server that cannot parse a value names it by a JSON path, and then also misses the whole model.
  const isParseFailure = messages.some(([name]) => name.startsWith('$.'));
  const unique = new Map<string, Finding>();
  for (const [name, message] of messages) {
    const path = match(name) ?? '';
    const isRepeat = name ? isParseFailure && !path && name[0] !== '$' : named.has(message);
    if (!isRepeat) unique.set(`${path} ${message}`, { path, message });
  }

  const findings = [...statusFindings(reply), ...unique.values()];
  const isEmpty =
    !status &&
    Object.values(body ?? '').every((part) => !Object.keys(part ?? '').length && part !== false) &&
    !isRefusal();
  if (!findings.length && !isEmpty) {
    findings.push(sendingFailure(fault ?? 'notAccepted', { ...REPLY_LIMITS, limit: REPLY_LIMITS.megabytes }));
  }
  return { ok: !findings.length, findings };
}
