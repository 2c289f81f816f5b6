import { charsetOf, readBytes } from '../model/body.js';
import { REPLY_LIMITS } from './extent.js';

const BYTES_PER_MEGABYTE = 1_000_000;

/** HTML has to declare its charset within this many bytes. */
const HEAD_LENGTH = 1024;

/** In text that starts as markup, captures the first `<meta>` tag that names a charset. */
const META_CHARSET = /^\s*<[^]*?(<meta[^>]+charset[^>]+)/i;

function decode(bytes: Uint8Array, contentType: string | null): string {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH));
  const meta = META_CHARSET.exec(head)?.[1];
  try {
    return new TextDecoder(charsetOf(bytes, `${contentType} ${meta}`)).decode(bytes);
  } catch {
    // A charset that nobody knows is most often a misspelt UTF-8.
    return new TextDecoder().decode(bytes);
  }
}

/** A response's text, in the charset that it declares. Past the size limit, the download ends with a RangeError. */
export async function readText(response: Response): Promise<string> {
  const bytes = await readBytes(response.body, REPLY_LIMITS.megabytes * BYTES_PER_MEGABYTE);
  if (!bytes) throw new RangeError(`The reply was over the ${REPLY_LIMITS.megabytes} MB limit.`);
  return decode(bytes, response.headers.get('content-type')).trim();
}
