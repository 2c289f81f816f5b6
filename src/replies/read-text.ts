import { charsetOf, readBytes } from '../model/body.js';
import { REPLY_LIMITS } from './extent.js';

function decode(bytes: Uint8Array, contentType: string | null): string {
  // A page may declare its charset in its own head.
  const meta = /^\s*<[^]*?(<meta[^>]+charset[^>]+)/i.exec(String.fromCharCode(...bytes.subarray(0, 1024)))?.[1];
  try {
    return new TextDecoder(charsetOf(bytes, `${contentType} ${meta}`)).decode(bytes);
  } catch {
    // A charset that nobody knows is most often a misspelt UTF-8.
    return new TextDecoder().decode(bytes);
  }
}

/** A response's text, in the charset that it declares. Past the size limit, the download ends with a RangeError. */
export async function readText(response: Response): Promise<string> {
  const bytes = await readBytes(response.body, REPLY_LIMITS.megabytes * 1e6);
  if (!bytes) throw new RangeError(`The reply was over the ${REPLY_LIMITS.megabytes} MB limit.`);
  return decode(bytes, response.headers.get('content-type')).trim();
}
