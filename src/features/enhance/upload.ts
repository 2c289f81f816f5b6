import { REPLY_LIMITS } from '../../replies/extent.js';
import { isAttachment } from './download.js';
import type { OutgoingRequest } from './request.js';

function headersOf(request: XMLHttpRequest): Headers {
  const lines = request.getAllResponseHeaders().matchAll(/^(.+?): (.*)/gm);
  return new Headers([...lines].map(([, name, value]): [string, string] => [name, value]));
}

/**
 * Sends a request as `fetch` would, but by `XMLHttpRequest`, which alone tells how much of the body has left.
 * A reply over the size limit ends it with a RangeError.
 */
export function upload(
  { url, method, headers, body, credentials }: OutgoingRequest,
  signal: AbortSignal,
  onProgress: (event: ProgressEvent) => void,
): Promise<Response> {
  const request = new XMLHttpRequest();
  const address = url.href.split('#')[0];
  // A redirect back to the same address shows only in the request's timing.
  const timings: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => timings.push(...list.getEntries()));
  const wasRedirected = (): boolean =>
    request.responseURL !== address ||
    ([...timings, ...observer.takeRecords()] as PerformanceResourceTiming[]).some(
      ({ name, redirectEnd }) => redirectEnd && name.split('#')[0] === address,
    );

  function toResponse(): Response {
    const { status, statusText, responseURL } = request;
    const content = [204, 205, 304].includes(status) ? null : (request.response as Blob);
    return Object.defineProperties(new Response(content, { status, statusText, headers: headersOf(request) }), {
      url: { value: responseURL },
      redirected: { value: wasRedirected() },
      type: { value: new URL(responseURL).origin === location.origin ? 'basic' : 'cors' },
    });
  }

  return new Promise((resolve, reject) => {
    const stop = (reason: unknown): void => {
      reject(reason);
      request.abort();
    };
    observer.observe({ type: 'resource' });
    request.open(method, url);
    request.responseType = 'blob';
    request.withCredentials = credentials === 'include';
    for (const [name, value] of headers) request.setRequestHeader(name, value);
    request.upload.onprogress = onProgress;
    request.onprogress = ({ loaded }) => {
      if (loaded > REPLY_LIMITS.megabytes * 1e6 && !isAttachment(headersOf(request))) stop(new RangeError());
    };
    request.onload = resolve;
    request.onerror = request.onabort = () => reject(new TypeError('The upload got no reply.'));
    signal.onabort = () => stop(signal.reason);
    request.send(body);
  })
    .then(toResponse)
    .finally(() => observer.disconnect());
}
