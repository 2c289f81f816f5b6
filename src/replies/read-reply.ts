import { isObject } from '../model/access.js';
import { jsonExtent } from '../model/json-extent.js';
import { sendingFailure, type Finding } from '../messages/sections/replies.js';
import { parseLoosely, REPLY_LIMITS } from './extent.js';
import { findMessages, type NamedMessage } from './find-messages.js';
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
  /** How many seconds the server asks the client to wait. */
  retryAfter?: number;
}

/** Longer text is a page or a stack trace. */
const LONGEST_TEXT = 500;

/** Matches `application/json` and `application/problem+json`, with or without parameters. */
const JSON_MEDIA_TYPE = /json\s*(;|$)/i;

export function isLabelledJson({ headers }: Response): boolean {
  return JSON_MEDIA_TYPE.test(headers.get('content-type') ?? '');
}

function isTooDeep(text: string): boolean {
  const isObjectOrList = text.startsWith('{') || text.startsWith('[');
  return isObjectOrList && jsonExtent(text).depth > REPLY_LIMITS.depth;
}

/** Reads a `Response`, leaving it for others to read too. Anything else is taken as a body. */
export async function toReply(responseOrBody: unknown): Promise<Reply> {
  const response = responseOrBody as Response;
  // Not `instanceof`, because a frame or a polyfill has a Response class of its own.
  if (typeof response?.arrayBuffer !== 'function') return { status: 0, body: responseOrBody };
  const reply: Reply = { status: response.status, body: undefined };
  // An opaque response, or Response.error(), tells nothing of how it went.
  if (!reply.status) reply.fault = 'replyUnreadable';
  try {
    const retryAfter = readRetryAfter(response.headers);
    if (retryAfter) reply.retryAfter = retryAfter;
    // Whoever has read the body already has dealt with it.
    if (response.bodyUsed) return reply;
    const text = await readText(response.clone());
    if (isTooDeep(text)) reply.fault = 'replyTooComplex';
    else if (text) reply.body = isLabelledJson(response) ? JSON.parse(text) : parseLoosely(text);
  } catch (error) {
    reply.fault = 'replyUnreadable';
    if (error instanceof RangeError) {
      reply.fault = 'replyTooLarge';
      // The clone has been cancelled, but the download goes on until the original is too.
      response.body?.cancel().catch(() => {});
    }
  }
  return reply;
}

function showsFailure({ body, fault }: Reply, match: PathMatcher): boolean {
  if (fault) return true;
  // JSON that was serialised twice is still text after one parse.
  return reportsFailure(typeof body === 'string' ? parseLoosely(body) : body, match);
}

/** A body such as `{}` or `{ errors: [] }`. Given without a response, it means that there are no errors. */
function isEmptyBody(body: unknown): boolean {
  return Object.values(body ?? {}).every((value) => value !== false && !Object.keys(value ?? {}).length);
}

/** Puts each message on its field, or on the whole form, and leaves out those that repeat another. */
function toFindings(messages: NamedMessage[], match: PathMatcher): Finding[] {
  const textsWithName = new Set(messages.filter(([name]) => name).map(([, text]) => text));
  // When ASP.NET cannot parse a value, it names that by a JSON path, and also reports the whole model as missing.
  const isParseFailure = messages.some(([name]) => name.startsWith('$.'));
  const unique = new Map<string, Finding>();
  for (const [name, message] of messages) {
    const path = match(name) ?? '';
    const repeatsNamedMessage = !name && textsWithName.has(message);
    const isAboutMissingModel = isParseFailure && name && !path && !name.startsWith('$') && message.includes(name);
    if (!repeatsNamedMessage && !isAboutMissingModel) unique.set(`${path} ${message}`, { path, message });
  }
  return [...unique.values()];
}

/** Says whether a reply is a success and, if not, what to show on which of the form's paths. */
export function readReply(reply: Reply, paths: readonly string[]): { ok: boolean; findings: Finding[] } {
  const { status, body, fault } = reply;
  const match = pathMatcher(paths);
  const hasSuccessStatus = status >= 200 && status < 300;
  if (hasSuccessStatus && !showsFailure(reply, match)) return { ok: true, findings: [] };

  const found = findMessages(body, match);
  if (!found) {
    return { ok: false, findings: [...statusFindings(reply), sendingFailure('replyTooComplex', REPLY_LIMITS)] };
  }
  const messages = found.filter(([, text]) => isObject(body) || text.length < LONGEST_TEXT);
  const findings = [...statusFindings(reply), ...toFindings(messages, match)];
  if (findings.length) return { ok: false, findings };

  if (!status && isEmptyBody(body) && !showsFailure(reply, match)) return { ok: true, findings: [] };
  const params = { ...REPLY_LIMITS, limit: REPLY_LIMITS.megabytes };
  return { ok: false, findings: [sendingFailure(fault ?? 'notAccepted', params)] };
}
