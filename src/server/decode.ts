import { Refusal } from './submission-error.js';

export type Decode = (bytes: Uint8Array) => string;

/** Decodes strictly, since a wrong guess at a charset would store damaged text without a word. */
export function decoderFor(charset = 'utf-8'): Decode {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    throw new Refusal('charsetUnknown', { charset: charset.slice(0, 40) });
  }
  return (bytes) => {
    try {
      if (decoder.encoding !== 'windows-1252') return decoder.decode(bytes);
      // Unless it streams, Node 20 reads this charset as ISO-8859-1 and loses the euro sign and curly quotes.
      return decoder.decode(bytes, { stream: true });
    } catch {
      throw new Refusal('charsetBroken', { charset: decoder.encoding.toUpperCase() });
    }
  };
}

/** One character for each byte, so that a place in the text is the same place in the bytes. */
export const byteText: Decode = (bytes) => new TextDecoder('latin1').decode(bytes);
