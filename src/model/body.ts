/** Reads a body whole, or stops as soon as it is past `limit` bytes and gives nothing. */
export async function readBytes(
  body: ReadableStream<Uint8Array<ArrayBuffer>> | null,
  limit: number,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const reader = body?.getReader();
  const chunks = [];
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    if ((limit -= chunk.length) < 0) return;
    chunks.push(chunk);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** The encoding that a byte-order mark gives, else the one that the media type declares. */
export function charsetOf([first, second]: Uint8Array, contentType: string): string | undefined {
  const marked = { 0xefbb: 'utf-8', 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[first * 256 + second];
  return marked ?? /charset="?([\w-]+)/i.exec(contentType)?.[1];
}
