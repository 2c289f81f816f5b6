import type { Model } from '../model/access.js';
import { charsetOf, readBytes } from '../model/body.js';
import { decoderFor } from './decode.js';
import type { Entry } from './entry-tree.js';
import { jsonModel } from './json-model.js';
import { enforce, pastLimit, type SubmissionLimits } from './limits.js';
import { multipartEntries } from './multipart.js';
import { Refusal } from './submission-error.js';
import { urlEncodedEntries } from './url-encoded.js';

export type Content = { entries: Iterable<Entry> } | { model: Model };

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

async function readBody(request: Request, limits: SubmissionLimits): Promise<Uint8Array<ArrayBuffer>> {
  if (request.bodyUsed) throw new TypeError("The request's body has been read already. Give its FormData, or a clone.");
  enforce(limits, 'bodySize', Number(request.headers.get('content-length')));
  // In Firefox, as in a service worker there, a request has no `body`.
  const stream = request.body === undefined ? (await request.blob()).stream() : request.body;
  const bytes = await readBytes(stream, limits.bodySize, true).catch(() => {
    throw new Refusal('bodyCutOff');
  });
  if (!bytes) throw pastLimit(limits, 'bodySize');
  return bytes;
}

/** Reads a GET's query, or any other request's body by its media type. */
export async function readRequest(request: Request, limits: SubmissionLimits): Promise<Content> {
  if (/^(GET|HEAD)$/.test(request.method)) {
    return { entries: urlEncodedEntries(encode(new URL(request.url).search.slice(1))) };
  }
  const contentType = request.headers.get('content-type') ?? '';
  const type = contentType.split(';')[0].trim().toLowerCase();
  const bytes = await readBody(request, limits);
  const charset = charsetOf(bytes, contentType);
  const text = (): string => decoderFor(charset)(bytes).replace(/^\uFEFF/, '');

  if (/^application\/(.+\+)?json$/.test(type)) return { model: jsonModel(text(), limits) };
  if (type === 'multipart/form-data') return { entries: multipartEntries(bytes, contentType, charset, limits) };
  if (type === 'application/x-www-form-urlencoded' || (!type && !bytes.length)) {
    // Escapes in any kind of Unicode text stand for UTF-8.
    const isUnicode = charset && /^utf/i.test(charset);
    return { entries: isUnicode ? urlEncodedEntries(encode(text()), 'utf-8') : urlEncodedEntries(bytes, charset) };
  }
  throw new Refusal('mediaTypeUnknown', { type: type.slice(0, 80) || 'application/octet-stream' });
}
