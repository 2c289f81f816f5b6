import { charsetOf } from '../model/body.js';
import { latin1Text, decoderFor, type Decode } from './decode.js';
import type { Entry } from './entry-tree.js';
import { enforceLimit, type SubmissionLimits } from './limits.js';
import { SubmissionError } from './submission-error.js';

/** A header's `; key="quoted"` or `; key=bare`. */
const PARAMETER = /;\s*([\w*]+)=(?:"([^"]*)"|([^;\s]*))/g;

/** A browser names its charset only in a hidden field called `_charset_`. This captures that field's value. */
const CHARSET_FIELD = /; name="_charset_"\r?\n\r?\n([\w-]+)/;

/** Browsers escape only line feeds, carriage returns and quotes, so any other percent sign is meant as it stands. */
const ESCAPES = ['%0A', '%0D', '%22'];

const DISPOSITION = /^content-disposition:([^\n]*)/im;
const CONTENT_TYPE = /^content-type:([^\n]*)/im;
const NO_BYTES = new Uint8Array();

function header(headers: string, line: RegExp): string {
  return line.exec(headers)?.[1].trim() ?? '';
}

function unescape(text: string): string {
  if (!text.includes('%')) return text;
  // Splitting takes a fraction of the memory that replacing millions of them would.
  return ESCAPES.reduce((plain, escape) => plain.split(escape).join(decodeURIComponent(escape)), text);
}

function parameter(value: string, name: string): string | undefined {
  // Unlike `matchAll`, this does not copy the pattern for each of a body's parts.
  PARAMETER.lastIndex = 0;
  for (let match = PARAMETER.exec(value); match; match = PARAMETER.exec(value)) {
    const [, key, quoted, bare] = match;
    if (key.toLowerCase() === name) return unescape(quoted ?? bare);
  }
  return undefined;
}

function readPart(headers: string, content: Uint8Array<ArrayBuffer>, decode: Decode): Entry {
  const disposition = header(headers, DISPOSITION);
  const type = header(headers, CONTENT_TYPE);
  const name = parameter(disposition, 'name');
  const fileName = parameter(disposition, 'filename');
  if (name === undefined) throw new SubmissionError('multipartBroken');
  if (fileName !== undefined) return [name, new File([content], fileName, { type })];
  // No bytes are given, so that only the declared charset counts and not a byte-order mark.
  const charset = charsetOf(NO_BYTES, type);
  const decodePart = charset ? decoderFor(charset) : decode;
  return [name, decodePart(content)];
}

/** Counting first saves making files, which is slow, for a body that will be refused. */
function enforcePartCount(text: string, delimiter: string, start: number, limits: SubmissionLimits): void {
  let count = 0;
  for (let index = text.indexOf(delimiter, start); index >= 0; index = text.indexOf(delimiter, index + 1)) {
    count++;
    enforceLimit(limits, 'entries', count);
  }
}

/** Unlike `Request.formData()`, this accepts LF line ends and legacy charsets, and parses only as far as it is read. */
export function* multipartEntries(
  bytes: Uint8Array<ArrayBuffer>,
  contentType: string,
  charset: string | undefined,
  limits: SubmissionLimits,
): Generator<Entry> {
  const boundary = parameter(contentType, 'boundary');
  const text = latin1Text(bytes);
  const first = boundary ? text.indexOf(`--${boundary}`) : -1;
  if (first < 0) throw new SubmissionError('multipartBroken');
  let start = first + `--${boundary}`.length;
  const lineEnd = text[text.indexOf('\n', start) - 1] === '\r' ? '\r\n' : '\n';
  const delimiter = `${lineEnd}--${boundary}`;
  const decode = decoderFor(charset ?? CHARSET_FIELD.exec(text)?.[1]);
  enforcePartCount(text, delimiter, start, limits);

  // Two hyphens after a delimiter end the body.
  while (!text.startsWith('--', start)) {
    const end = text.indexOf(delimiter, start);
    const blankLine = text.indexOf(lineEnd + lineEnd, start);
    if (blankLine < 0 || blankLine > end) throw new SubmissionError('multipartBroken');
    const content = bytes.subarray(blankLine + lineEnd.length * 2, end);
    yield readPart(decode(bytes.subarray(start, blankLine)), content, decode);
    start = end + delimiter.length;
  }
}
