import { decoderFor, latin1Text } from './decode.js';
import type { Entry } from './entry-tree.js';

const PLUS = '+'.charCodeAt(0);
const PERCENT = '%'.charCodeAt(0);
const SPACE = ' '.charCodeAt(0);
const LINE_FEED = '\n'.charCodeAt(0);
const CARRIAGE_RETURN = '\r'.charCodeAt(0);

/** For each byte, its value as a hexadecimal digit, or NaN. */
const HEX_VALUES = Array.from({ length: 256 }, (_, byte) => parseInt(String.fromCharCode(byte), 16));

/** Matches one `name=value` that is not empty, and captures the name. */
const PAIR = /(?=[^&])([^&=]*)[^&]*/g;

/** A browser names its charset only in a hidden field called `_charset_`. This captures that field's value. */
const CHARSET_FIELD = /(?:^|&)_charset_=([\w-]+)/;

/** The byte that an escape such as `%2F` at `index` stands for, or NaN if there is no escape there. */
function escapedByte(bytes: Uint8Array, index: number): number {
  if (bytes[index] !== PERCENT) return NaN;
  return HEX_VALUES[bytes[index + 1]] * 16 + HEX_VALUES[bytes[index + 2]];
}

/** Writes the bytes that a name or a value stands for into `plain`, and gives their number. */
function unescape(bytes: Uint8Array, from: number, to: number, plain: Uint8Array): number {
  let length = 0;
  for (let index = from; index < to; index++) {
    const escaped = escapedByte(bytes, index);
    if (Number.isNaN(escaped)) {
      plain[length] = bytes[index] === PLUS ? SPACE : bytes[index];
    } else {
      plain[length] = escaped;
      index += 2;
    }
    length++;
  }
  return length;
}

/** Unlike `URLSearchParams`, this knows legacy charsets, and parses only as far as it is read. */
export function* urlEncodedEntries(bytes: Uint8Array, charset?: string): Generator<Entry> {
  // A raw line end is no part of a value: it comes from a body that was saved as a file.
  let end = bytes.length;
  while (bytes[end - 1] === LINE_FEED || bytes[end - 1] === CARRIAGE_RETURN) end--;
  const text = latin1Text(bytes.subarray(0, end));
  const decode = decoderFor(charset ?? CHARSET_FIELD.exec(text)?.[1]);
  // Making a buffer for each name and value would take longer than all the rest.
  const plain = new Uint8Array(end);
  const read = (from: number, to: number): string => decode(plain.subarray(0, unescape(bytes, from, to, plain)));
  for (const match of text.matchAll(PAIR)) {
    const [pair, name] = match;
    const nameEnd = match.index + name.length;
    yield [read(match.index, nameEnd), read(nameEnd + 1, match.index + pair.length)];
  }
}
