/**
 * Reads a body whole, or stops as soon as it is past `limit` bytes and gives nothing.
 * The rest is then cancelled, unless its connection `staysOpen` to carry the refusal.
 */
export async function readBytes(
  body: ReadableStream<Uint8Array<ArrayBuffer>> | null,
  limit: number,
  staysOpen?: boolean,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const reader = body?.getReader();
  // Not a list of the chunks: a sender may make each one byte long, and each would take hundreds.
  let bytes = new Uint8Array();
  let length = 0;
  for (let chunk; (chunk = (await reader?.read())?.value); length += chunk.length) {
    const needed = length + chunk.length;
    if (needed > limit) return void (staysOpen || reader!.cancel().catch(() => {}));
    if (needed > bytes.length) {
      const full = bytes;
      (bytes = new Uint8Array(Math.min(needed * 2, limit))).set(full);
    }
    bytes.set(chunk, length);
  }
  return bytes.subarray(0, length);
}

/** The encoding that a byte-order mark gives, else the one that the media type declares. */
export function charsetOf([first, second]: Uint8Array, contentType: string): string | undefined {
  const marked = { 0xefbb: 'utf-8', 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[first * 256 + second];
  return marked ?? /charset\s*=\s*["']?([\w-]+)/i.exec(contentType)?.[1];
}
