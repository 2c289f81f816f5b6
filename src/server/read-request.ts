import type { Model } from '../model/access.js';
import { charsetOf, readBytes } from '../model/body.js';
import { decoderFor } from './decode.js';
import type { Entry } from './entry-tree.js';
import { jsonModel } from './json-model.js';
import { enforceLimit, limitError, type SubmissionLimits } from './limits.js';
import { multipartEntries } from './multipart.js';
import { SubmissionError } from './submission-error.js';
import { urlEncodedEntries } from './url-encoded.js';

/** A form's entries, or the model itself if it came as JSON. */
export type RequestContent = { entries: Iterable<Entry> } | { model: Model };

const JSON_MEDIA_TYPE = /^application\/(.+\+)?json$/;
const BYTE_ORDER_MARK = /^\uFEFF/;

/** An error message quotes no more than this of a media type, which the sender chose. */
const LONGEST_QUOTED_TYPE = 80;

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

async function readBody(request: Request, limits: SubmissionLimits): Promise<Uint8Array<ArrayBuffer>> {
  if (request.bodyUsed) throw new TypeError("The request's body has been read already. Give its FormData, or a clone.");
  enforceLimit(limits, 'bodySize', Number(request.headers.get('content-length')));
  // Firefox has no `Request.body`, which matters when this runs in a service worker.
  const stream = request.body === undefined ? (await request.blob()).stream() : request.body;
  const bytes = await readBytes(stream, limits.bodySize, true).catch(() => {
    throw new SubmissionError('bodyCutOff');
  });
  if (!bytes) throw limitError(limits, 'bodySize');
  return bytes;
}

/** Reads a GET's query, or any other request's body by its media type. */
export async function readRequest(request: Request, limits: SubmissionLimits): Promise<RequestContent> {
  if (request.method === 'GET' || request.method === 'HEAD') {
    return { entries: urlEncodedEntries(encode(new URL(request.url).search.slice(1))) };
  }
  const contentType = request.headers.get('content-type') ?? '';
  const type = contentType.split(';')[0].trim().toLowerCase();
  const bytes = await readBody(request, limits);
  const charset = charsetOf(bytes, contentType);
  const text = (): string => decoderFor(charset)(bytes).replace(BYTE_ORDER_MARK, '');

  if (JSON_MEDIA_TYPE.test(type)) return { model: jsonModel(text(), limits) };
  if (type === 'multipart/form-data') return { entries: multipartEntries(bytes, contentType, charset, limits) };
  if (type === 'application/x-www-form-urlencoded' || (!type && !bytes.length)) {
    // Percent escapes stand for UTF-8 bytes even in a UTF-16 body, so such a body is turned into UTF-8 first.
    const isUnicode = charset && /^utf/i.test(charset);
    return { entries: isUnicode ? urlEncodedEntries(encode(text()), 'utf-8') : urlEncodedEntries(bytes, charset) };
  }
  throw new SubmissionError('mediaTypeUnknown', {
    type: type.slice(0, LONGEST_QUOTED_TYPE) || 'application/octet-stream',
  });
}
