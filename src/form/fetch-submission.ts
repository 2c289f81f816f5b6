import type { Model } from '../model/access.js';
import { readMilliseconds } from './field-options.js';
import type { LumeoForm } from './form.js';

const TIMEOUT_MS = 60_000;

/** A form's `action`, `method` or `enctype`, unless its submit button overrides it. */
export function settingOf(name: string, form: HTMLFormElement, submitter: HTMLElement | null): string {
  return submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
}

/** The entries as the browser writes them outside multipart: a file is its name, and lines end in CRLF. */
function asText(formData: FormData): string[][] {
  return [...formData].map((entry) =>
    entry.map((part) => (part instanceof File ? part.name : part).replace(/\r\n?|\n/g, '\r\n')),
  );
}

function asJson(model: Model): string {
  return JSON.stringify(model, (_, value) => {
    if (value instanceof File) throw new TypeError('JSON cannot carry a file. Use enctype="multipart/form-data".');
    return value;
  });
}

/** The request that the browser would have made, or the model as JSON. */
export function buildRequest(
  host: LumeoForm,
  submitter: HTMLElement | null,
  formData: FormData,
  model: Model,
): Request {
  const setting = (name: string): string => settingOf(name, host.form!, submitter);
  const url = new URL(setting('action') || location.href, document.baseURI);
  const enctype = setting('enctype').toLowerCase();
  const method = setting('method').toUpperCase();
  const headers = new Headers(host.headers);
  const suggest = (name: string, value: string): unknown => headers.has(name) || headers.set(name, value);
  const isJson = enctype === 'application/json';
  const isGet = !/^(POST|PUT|PATCH|DELETE)$/.test(method) && (!isJson || method === 'GET');
  let body: BodyInit | undefined;
  if (isGet) url.search = `${new URLSearchParams(asText(formData))}`;
  else if (isJson) body = asJson(model);
  else if (enctype === 'multipart/form-data') body = formData;
  else if (enctype === 'text/plain')
    body = asText(formData)
      .map(([name, value]) => `${name}=${value}\r\n`)
      .join('');
  else body = new URLSearchParams(asText(formData));
  if (isJson && !isGet) suggest('content-type', enctype);
  suggest('accept', 'application/json, text/html;q=0.9, */*;q=0.8');

  // How long an upload may take depends on the line, so only the author can set a limit for one.
  const isUpload = body === formData && [...formData.values()].some((value) => value instanceof File && value.size);
  const timeoutMs = readMilliseconds(host, 'submit-timeout-ms', host.submitTimeoutMs) ?? (isUpload ? 0 : TIMEOUT_MS);
  const signal = timeoutMs ? AbortSignal.timeout(timeoutMs) : null;
  return new Request(url, { method: isGet ? 'GET' : method || 'POST', headers, body, signal });
}
