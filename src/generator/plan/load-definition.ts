// Gets a schema's JSON from text or from an address, with errors that tell the author what to mend.
import { charsetOf, readBytes } from '../../model/body.js';
import { jsonExtent } from '../../model/json-extent.js';
import { findSyntaxError } from './json-syntax-error.js';

const SIZE_LIMIT_MB = 10;
const VALUE_LIMIT = 300_000;
const TIMEOUT_SECONDS = 30;

type Warn = (problem: string) => void;

function lineAndColumn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

/** `origin` names the text in an error. */
export function parseDefinition(given: string, origin: string): unknown {
  // A byte-order mark comes after white space when a server has pasted a file into a `<script>`.
  const text = given.replace(/^(\s*)\ufeff/, '$1');
  if (jsonExtent(text).entries > VALUE_LIMIT) {
    throw new Error(`${origin} holds more than the limit of ${VALUE_LIMIT} values.`);
  }
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(`${origin} is not JSON: ${describeSyntaxError(text)}.`);
  }
}

function describeSyntaxError(text: string): string {
  const offset = findSyntaxError(text);
  const excerpt = /^.{1,20}/.exec(text.slice(offset))?.[0];
  const problem = excerpt ? `“${excerpt}” is unexpected` : 'it ends too soon';
  return `${problem} at ${lineAndColumn(text, offset)}`;
}

function detectCharset(bytes: Uint8Array, contentType: string): string {
  // JSON starts with an ASCII character, so a zero byte there gives away UTF-16 that has no byte-order mark.
  if (bytes[0] === 0) return 'utf-16be';
  if (bytes[1] === 0) return 'utf-16le';
  return charsetOf(bytes, contentType) ?? 'utf-8';
}

function decode(bytes: Uint8Array, contentType: string, warn: Warn): string {
  const charset = detectCharset(bytes, contentType);
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    return decodeAsWindows1252(bytes, charset, warn);
  }
}

/** For bytes that are not valid in their charset. Throws if they are damaged Unicode, which this would garble. */
function decodeAsWindows1252(bytes: Uint8Array, charset: string, warn: Warn): string {
  const isUtf16 = /^utf-16/i.test(charset);
  const text = new TextDecoder(isUtf16 ? charset : 'utf-8').decode(bytes);
  const hasValidNonAscii = /[\x80-\ufffc]/.test(text);
  if (isUtf16 || hasValidNonAscii) {
    const place = lineAndColumn(text, text.indexOf('\ufffd'));
    throw new Error(`The schema's text is damaged at ${place}. Mend it, and save it as UTF-8.`);
  }
  warn(`its schema is not ${charset} text, so it was read as Windows-1252. Save the file as UTF-8.`);
  return new TextDecoder('windows-1252').decode(bytes);
}

export async function fetchDefinition(src: string, signal: AbortSignal, warn: Warn): Promise<unknown> {
  const loadError = (cause: string): Error => new Error(`${src} could not be loaded: ${cause}.`);
  function explainFailure({ name }: Error): never {
    if (name === 'TypeError') throw loadError('check the address, the connection and CORS');
    throw loadError(`no answer came in ${TIMEOUT_SECONDS} seconds`);
  }

  const timeout = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  const response = await fetch(src, { signal: AbortSignal.any([signal, timeout]) }).catch(explainFailure);
  if (!response.ok) throw loadError(`the server answered ${response.status}`);
  const bytes = await readBytes(response.body, SIZE_LIMIT_MB * 1e6).catch(explainFailure);
  if (!bytes) throw loadError(`it is over ${SIZE_LIMIT_MB} MB`);
  return parseDefinition(decode(bytes, response.headers.get('content-type') ?? '', warn), src);
}
