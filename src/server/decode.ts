import { SubmissionError } from './submission-error.js';

export type Decode = (bytes: Uint8Array) => string;

/** An error message quotes no more than this of a charset's name, which the sender chose. */
const LONGEST_QUOTED_CHARSET = 40;

/** Bytes that do not fit the charset throw, since a wrong charset would otherwise store damaged text unnoticed. */
export function decoderFor(charset = 'utf-8'): Decode {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    throw new SubmissionError('charsetUnknown', { charset: charset.slice(0, LONGEST_QUOTED_CHARSET) });
  }
  const { encoding } = decoder;
  return (bytes) => {
    try {
      if (encoding !== 'windows-1252') return decoder.decode(bytes);
      // Unless it streams, Node 20 reads this charset as ISO-8859-1 and loses the euro sign and curly quotes.
      return decoder.decode(bytes, { stream: true });
    } catch {
      throw new SubmissionError('charsetBroken', { charset: encoding.toUpperCase() });
    }
  };
}

/** One character for each byte, so that an index in the text is the same index in the bytes. */
export const latin1Text: Decode = (bytes) => new TextDecoder('latin1').decode(bytes);
