import { byteText, decoderFor } from './decode.js';
import type { Entry } from './entry-tree.js';

const [PLUS, PERCENT, SPACE] = ['+', '%', ' '].map((sign) => sign.charCodeAt(0));
const HEX_VALUES = Array.from({ length: 256 }, (_, byte) => parseInt(String.fromCharCode(byte), 16));

function unescape(bytes: Uint8Array): Uint8Array {
  const plain = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const escaped = bytes[at] === PERCENT ? HEX_VALUES[bytes[at + 1]] * 16 + HEX_VALUES[bytes[at + 2]] : NaN;
    if (escaped >= 0) {
      plain[length++] = escaped;
      at += 2;
    } else plain[length++] = bytes[at] === PLUS ? SPACE : bytes[at];
  }
  return plain.subarray(0, length);
}

/** Unlike `URLSearchParams`, this knows legacy charsets and stops when the reader of the entries does. */
export function* urlEncodedEntries(bytes: Uint8Array, charset?: string): Generator<Entry> {
  // A raw line end is no part of a value: it comes from a body that was saved as a file.
  let end = bytes.length;
  while (bytes[end - 1] === 10 || bytes[end - 1] === 13) end--;
  const text = byteText(bytes.subarray(0, end));
  // A browser names its charset only in a hidden field called `_charset_`.
  const decode = decoderFor(charset ?? /(?:^|&)_charset_=([\w-]+)/.exec(text)?.[1]);
  const read = (from: number, to: number): string => decode(unescape(bytes.subarray(from, to)));
  for (const { 0: pair, 1: name, index } of text.matchAll(/(?=[^&])([^&=]*)[^&]*/g)) {
    yield [read(index, index + name.length), read(index + name.length + 1, index + pair.length)];
  }
}
