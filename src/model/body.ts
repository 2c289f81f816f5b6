/** Encodings by the first two bytes of their byte-order mark. */
const BYTE_ORDER_MARKS: Record<number, string | undefined> = {
  0xefbb: 'utf-8',
  0xfffe: 'utf-16le',
  0xfeff: 'utf-16be',
};

const CHARSET_PARAMETER = /charset\s*=\s*["']?([\w-]+)/i;

/**
 * Reads a whole body. As soon as it is longer than `limit` bytes, this stops and returns `undefined`.
 * The rest is then cancelled, unless `staysOpen` is set: a server still needs the connection to send its refusal.
 */
export async function readBytes(
  body: ReadableStream<Uint8Array<ArrayBuffer>> | null,
  limit: number,
  staysOpen?: boolean,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  // One growing buffer, not a list of chunks: a sender may make each chunk one byte long, at a cost of hundreds each.
  let buffer = new Uint8Array();
  let length = 0;
  if (!body) return buffer;
  const reader = body.getReader();
  while (true) {
    const { value: chunk } = await reader.read();
    if (!chunk) return buffer.subarray(0, length);
    const newLength = length + chunk.length;
    if (newLength > limit) {
      if (!staysOpen) reader.cancel().catch(() => {});
      return undefined;
    }
    if (newLength > buffer.length) {
      const larger = new Uint8Array(Math.min(newLength * 2, limit));
      larger.set(buffer);
      buffer = larger;
    }
    buffer.set(chunk, length);
    length = newLength;
  }
}

/** The encoding that a byte-order mark gives, else the one that the media type declares. */
export function charsetOf([first, second]: Uint8Array, contentType: string): string | undefined {
  return BYTE_ORDER_MARKS[first * 0x100 + second] ?? CHARSET_PARAMETER.exec(contentType)?.[1];
}
