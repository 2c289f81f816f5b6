import { isFile } from '../../element/any-window.js';
import { deleteAt, getAt, setAt, type Model } from '../../model/access.js';
import { clone } from '../../model/compare.js';
import { toPath } from '../../model/path.js';
import { readCredentials, readExpectReply } from '../sending/request-settings.js';
import { applyChanges, type EntryChanges } from '../../form/submit/entries.js';
import { isBeyondHtml, JSON_TYPE, methodOf, sendsJson, settingOf } from '../../form/submit/settings.js';
import type { Submit } from '../../form/submit/submit.js';
import { csrfHeaders } from './csrf.js';

/** A request, in a form that both `fetch` and `XMLHttpRequest` can send. */
export interface OutgoingRequest {
  url: URL;
  method: string;
  headers: Headers;
  body?: string | FormData;
  credentials?: RequestCredentials;
}

/** What a listener has put into controls, such as a token. What it has emptied or disabled is still sent. */
function filledIn({ controlChanges }: Submit): EntryChanges {
  return new Map([...controlChanges].filter(([, values]) => values.some((value) => (value as File).name ?? value)));
}

/** The model, with the changes that listeners have made to the controls and to the entries. */
function amendedModel(submit: Submit): Model {
  const { model, scope, formDataChanges } = submit;
  const filled = [...filledIn(submit).keys()];
  // A schema's output may be of a class that no copy is true to.
  if (!filled.length && !formDataChanges.size) return model;
  const amended = clone(model);
  const present = scope.state.model;
  for (const name of filled) setAt(amended, toPath(name), getAt(present, toPath(name)));
  for (const [name, values] of formDataChanges) {
    if (values.length) setAt(amended, toPath(name), values.length > 1 || name.endsWith('[]') ? values : values[0]);
    else deleteAt(amended, toPath(name));
  }
  return amended;
}

function asJson(model: Model): string {
  return JSON.stringify(model, (_, value) => {
    if (isFile(value)) throw new TypeError('JSON cannot carry a file. Use enctype="multipart/form-data".');
    // JSON has no BigInt, and a reader would round a number that is too long.
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
    return value;
  });
}

/** The request that the browser would have made, or the model as JSON. */
export function buildRequest(submit: Submit): OutgoingRequest {
  const { host, formData } = submit;
  const url = new URL(settingOf('action', submit) || location.href, document.baseURI);
  const headers = new Headers(host.headers);
  // The author's own headers win.
  const setDefaultHeader = (name: string, value: string): void => {
    if (!headers.has(name)) headers.set(name, value);
  };
  const entries = new FormData();
  for (const entry of formData) entries.append(...entry);
  applyChanges(entries, new Map([...filledIn(submit), ...submit.formDataChanges]));
  let method = methodOf(submit);
  if (host.methodOverride && isBeyondHtml(method)) {
    entries.set('_method', method);
    setDefaultHeader('x-http-method-override', method);
    method = 'POST';
  }

  // Outside multipart the browser writes a file as its name, and ends lines in CRLF.
  const pairs = [...entries].map((entry) =>
    entry.map((part) => (typeof part === 'string' ? part : part.name).replace(/\r\n?|\n/g, '\r\n')),
  );
  const query = `${new URLSearchParams(pairs)}`;
  let type = settingOf('enctype', submit).toLowerCase();
  let body: OutgoingRequest['body'];
  if (method === 'GET') url.search = query;
  else if (type === 'multipart/form-data') body = entries;
  else if (type === JSON_TYPE) body = asJson(amendedModel(submit));
  else if (type === 'text/plain') body = pairs.map((pair) => `${pair.join('=')}\r\n`).join('');
  else {
    body = query;
    type = 'application/x-www-form-urlencoded';
  }
  if (typeof body === 'string') setDefaultHeader('content-type', type);
  // Rails takes `*/*` beside other types for a browser's list, and answers in HTML.
  setDefaultHeader('accept', readExpectReply(host) ? JSON_TYPE : `${JSON_TYPE}, text/html;q=0.9, */*;q=0.8`);

  if (url.origin === location.origin && !host.noCsrfHeader) {
    for (const header of csrfHeaders(entries, method === 'POST' && !sendsJson(submit))) setDefaultHeader(...header);
  }
  return { url, method, headers, body, credentials: readCredentials(host) };
}
