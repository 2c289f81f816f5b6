import type { Model } from '../model/access.js';
import { readMilliseconds } from './field-options.js';
import type { LumeoForm } from './form.js';

const TIMEOUT_MS = 60_000;
const JSON_TYPE = 'application/json';

/** A form's `action`, `method` or `enctype`, unless its submit button overrides it. */
function settingOf(name: string, form: HTMLFormElement, submitter?: HTMLElement | null): string {
  return submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
}

/** The method that a submit uses, in upper case. JSON needs a body, so there the default is POST. */
export function methodOf(form: HTMLFormElement, submitter?: HTMLElement | null): string {
  const method = settingOf('method', form, submitter).toUpperCase();
  if (/^(GET|POST|PUT|PATCH|DELETE|DIALOG)$/.test(method)) return method;
  return settingOf('enctype', form, submitter).toLowerCase() === JSON_TYPE ? 'POST' : 'GET';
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
  const form = host.form!;
  const url = new URL(settingOf('action', form, submitter) || location.href, document.baseURI);
  const method = methodOf(form, submitter);
  const headers = new Headers(host.headers);
  const suggest = (name: string, value: string): unknown => headers.has(name) || headers.set(name, value);
  // Outside multipart the browser writes a file as its name, and ends lines in CRLF.
  const pairs = [...formData].map((entry) =>
    entry.map((part) => (part instanceof File ? part.name : part).replace(/\r\n?|\n/g, '\r\n')),
  );
  const query = `${new URLSearchParams(pairs)}`;
  let type = settingOf('enctype', form, submitter).toLowerCase();
  let body: BodyInit | undefined;
  if (method === 'GET') url.search = query;
  else if (type === 'multipart/form-data') body = formData;
  else if (type === JSON_TYPE) body = asJson(model);
  else if (type === 'text/plain') body = pairs.map((pair) => `${pair.join('=')}\r\n`).join('');
  else [body, type] = [query, 'application/x-www-form-urlencoded'];
  if (typeof body === 'string') suggest('content-type', type);
  suggest('accept', `${JSON_TYPE}, text/html;q=0.9, */*;q=0.8`);

  // How long an upload may take depends on the line, so only the author can set a limit for one.
  const isUpload = body === formData && [...formData.values()].some((value) => (value as File).size);
  const timeoutMs = readMilliseconds(host, 'submit-timeout-ms', host.submitTimeoutMs) ?? (isUpload ? 0 : TIMEOUT_MS);
  return new Request(url, { method, headers, body, signal: timeoutMs ? AbortSignal.timeout(timeoutMs) : null });
}
