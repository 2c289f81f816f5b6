import { charsetOf, readBytes } from '../../model/body.js';
import { jsonExtent } from '../../model/json-extent.js';
import { fail } from '../../validation/json-schema/schema.js';

const LIMIT_MB = 10;
const VALUE_LIMIT = 300_000;
const TIMEOUT_MS = 30_000;

// eslint-disable-next-line no-control-regex -- JSON forbids these in a string
const STRING = /"([^"\\\x00-\x1f]|\\(["\\/bfnrt]|u[\da-fA-F]{4}))*"/y;
const SCALAR = /true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;

/** Where JSON goes wrong. Safari never says, and Chrome only sometimes. */
function faultIn(text: string): number {
  let at = 0;
  const take = (token: RegExp): boolean => {
    while (/[ \t\r\n]/.test(text[at] ?? '')) at++;
    token.lastIndex = at;
    return token.test(text) && !!(at = token.lastIndex);
  };
  // No recursion, as a text may open more brackets than the stack has room for.
  const closers: RegExp[] = [];
  const [endOfObject, endOfList] = [/}/y, /]/y];
  for (;;) {
    if (closers.at(-1) === endOfObject && !(take(STRING) && take(/:/y))) return at;
    const closer = take(/{/y) ? endOfObject : take(/\[/y) && endOfList;
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !take(STRING) && !take(SCALAR)) return at;
    while (closers.length && take(closers.at(-1)!)) closers.pop();
    if (!take(closers.length ? /,/y : /$/y) || !closers.length) return at;
  }
}

function placeIn(text: string, at: number): string {
  const lines = text.slice(0, at).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

export function parseDefinition(given: string, origin: string): unknown {
  const text = given.replace(/^(\s*)\ufeff/, '$1');
  if (jsonExtent(text).entries > VALUE_LIMIT) fail(`${origin} holds more than the limit of ${VALUE_LIMIT} values.`);
  try {
    return JSON.parse(text);
  } catch {
    const at = faultIn(text);
    const found = /.{1,20}/y.exec(text.slice(at))?.[0];
    return fail(
      `${origin} is not JSON: ${found ? `“${found}” is unexpected` : 'it ends too soon'} at ${placeIn(text, at)}.`,
    );
  }
}

function decodeDefinition(bytes: Uint8Array, contentType: string, warn: (problem: string) => void): string {
  // JSON starts with ASCII, so a zero there gives away UTF-16 that has no byte-order mark.
  const charset = bytes[0] === 0 ? 'utf-16be' : bytes[1] === 0 ? 'utf-16le' : charsetOf(bytes, contentType);
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    // Read as Windows-1252, a damaged file that has good accents too would post its names garbled.
    const text = new TextDecoder(/^utf-16/i.test(charset ?? '') ? charset : 'utf-8').decode(bytes);
    if (/[\x80-\ufffc]/.test(text) || /^utf-16/i.test(charset ?? '')) {
      fail(`The schema's text is damaged at ${placeIn(text, text.indexOf('\ufffd'))}. Mend it, and save it as UTF-8.`);
    }
    warn(`its schema is not ${charset ?? 'utf-8'} text, so it was read as Windows-1252. Save the file as UTF-8.`);
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export async function fetchDefinition(
  src: string,
  signal: AbortSignal,
  warn: (problem: string) => void,
): Promise<unknown> {
  const unloaded = (cause: string): never => fail(`${src} could not be loaded: ${cause}.`);
  const onError = ({ name }: Error): never =>
    unloaded(name === 'TypeError' ? 'check the address, the connection and CORS' : 'no answer came in 30 seconds');
  const response = await fetch(src, { signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]) }).catch(
    onError,
  );
  if (!response.ok) unloaded(`the server answered ${response.status}`);
  const bytes =
    (await readBytes(response.body, LIMIT_MB * 1e6).catch(onError)) ?? unloaded(`it is over ${LIMIT_MB} MB`);
  return parseDefinition(decodeDefinition(bytes, response.headers.get('content-type') ?? '', warn), src);
}
