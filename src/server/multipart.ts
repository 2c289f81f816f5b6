import { charsetOf } from '../model/body.js';
import { byteText, decoderFor, type Decode } from './decode.js';
import type { Entry } from './entry-tree.js';
import { enforce, type SubmissionLimits } from './limits.js';
import { Refusal } from './submission-error.js';

function header(headers: string, name: string): string {
  return new RegExp(`^${name}:(.*)`, 'ims').exec(headers)?.[1].split(/\r?\n/, 1)[0].trim() ?? '';
}

/** Browsers escape only these three, so any other percent sign is meant as it stands. */
function unescape(text: string): string {
  // Splitting takes a fraction of the memory that replacing millions of them would.
  return ['%0A', '%0D', '%22'].reduce((plain, escape) => plain.split(escape).join(decodeURIComponent(escape)), text);
}

function parameter(value: string, name: string): string | undefined {
  for (const [, key, quoted, bare] of value.matchAll(/;\s*([\w*]+)=(?:"([^"]*)"|([^;\s]*))/g)) {
    if (key.toLowerCase() === name) return unescape(quoted ?? bare);
  }
  return undefined;
}

function readPart(headers: string, content: Uint8Array<ArrayBuffer>, decode: Decode): Entry {
  const disposition = header(headers, 'content-disposition');
  const type = header(headers, 'content-type');
  const name = parameter(disposition, 'name');
  const fileName = parameter(disposition, 'filename');
  if (name === undefined) throw new Refusal('multipartBroken');
  if (fileName !== undefined) return [name, new File([content], fileName, { type })];
  const charset = charsetOf(new Uint8Array(), type);
  return [name, (charset ? decoderFor(charset) : decode)(content)];
}

/** Unlike `Request.formData()`, this takes either line end and legacy charsets, and stops when its reader does. */
export function* multipartEntries(
  bytes: Uint8Array<ArrayBuffer>,
  contentType: string,
  charset: string | undefined,
  limits: SubmissionLimits,
): Generator<Entry> {
  const boundary = parameter(contentType, 'boundary');
  const text = byteText(bytes);
  const first = boundary ? text.indexOf(`--${boundary}`) : -1;
  if (first < 0) throw new Refusal('multipartBroken');
  let start = first + `--${boundary}`.length;
  const lineEnd = text[text.indexOf('\n', start) - 1] === '\r' ? '\r\n' : '\n';
  const delimiter = `${lineEnd}--${boundary}`;
  const decode = decoderFor(charset ?? /; name="_charset_"\r?\n\r?\n([\w-]+)/.exec(text)?.[1]);

  // Counting first spares making files, which is slow, for a body that will be refused.
  for (let [parts, at] = [0, start]; (at = text.indexOf(delimiter, at) + 1);) enforce(limits, 'entries', ++parts);

  while (!text.startsWith('--', start)) {
    const end = text.indexOf(delimiter, start);
    const blankLine = text.indexOf(lineEnd + lineEnd, start);
    if (blankLine < 0 || blankLine > end) throw new Refusal('multipartBroken');
    const content = bytes.subarray(blankLine + lineEnd.length * 2, end);
    yield readPart(decode(bytes.subarray(start, blankLine)), content, decode);
    start = end + delimiter.length;
  }
}
