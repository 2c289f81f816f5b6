import { intlLocales } from '../messages/language-tag.js';
import { sayReply, sendingFailure, type Finding, type ReplyMessage } from '../messages/sections/replies.js';

const STATUS_MESSAGES: Record<number, ReplyMessage | undefined> = {
  401: 'signedOut',
  403: 'forbidden',
  413: 'tooLarge',
  429: 'tooOften',
};

/** Each with its length in seconds. */
const TIME_UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

const WHOLE_SECONDS = /^\d{1,9}$/;

/** The seconds that `Retry-After` asks for. A date is read by the server's clock, as the visitor's may be wrong. */
export function readRetryAfter(headers: Headers): number | undefined {
  const value = headers.get('retry-after') ?? '';
  let seconds = 0;
  if (WHOLE_SECONDS.test(value)) {
    seconds = Number(value);
  } else if (value.endsWith('GMT')) {
    const serverTime = Date.parse(headers.get('date') ?? '') || Date.now();
    seconds = (Date.parse(value) - serverTime) / 1000;
  }
  return seconds > 0 ? seconds : undefined;
}

/** Uses the largest unit that fits at least twice. It rounds up, so that nobody is told to come back too soon. */
function wordWait(seconds: number, locale: string): string {
  const [unit, length] = TIME_UNITS.find(([, unitLength]) => seconds >= unitLength * 2) ?? ['second', 1];
  return new Intl.RelativeTimeFormat(intlLocales(locale)).format(Math.ceil(seconds / length), unit);
}

/** What a status tells the person to do, whatever words the server has added to it. */
export function statusFindings({ status, retryAfter }: { status: number; retryAfter?: number }): Finding[] {
  const code = status >= 500 ? 'serverFailed' : STATUS_MESSAGES[status];
  if (!code) return [];
  if (!retryAfter) return [sendingFailure(code)];
  const message: Finding['message'] = ({ locale }) =>
    `${sayReply(code, locale)} ${sayReply('retryAfter', locale, { when: wordWait(retryAfter, locale) })}`;
  return [{ path: '', code, message }];
}
