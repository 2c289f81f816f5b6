import { pathMatcher } from '../replies/read-reply.js';
import { sendingFailure } from '../validation/catalogue/replies.js';
import type { Finding } from '../validation/finding.js';
import { nameOfControl } from './control.js';
import { isVisible } from './focus.js';

const NAMED = '[name]:not([type=hidden],[type=submit],button,form,a)';
const FLAGGED = '[aria-invalid=true],.is-invalid,.input-validation-error,.field_with_errors>[name]';
const MESSAGES = '[class*=error i],[id*=error i],.is-invalid~.invalid-feedback,.alert-danger';

interface TrustedTypes {
  createPolicy(name: string, rules: { createHTML(html: string): string }): { createHTML(html: string): string };
}

let policy: ReturnType<TrustedTypes['createPolicy']> | undefined;

/** The document is inert, and only text is taken from it. */
function parse(html: string): Document {
  policy ??= (window as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy('lumeo', {
    createHTML: (text) => text,
  });
  return new DOMParser().parseFromString(policy?.createHTML(html) ?? html, 'text/html');
}

const textOf = (element: Element): string => element.textContent!.replace(/\s+/g, ' ').trim();

/** The name of the only field in the smallest box around a message that has any. */
function nameNear(message: Element, form: Element): string {
  let box = message;
  while (box !== form && !box.querySelector(NAMED)) box = box.parentElement!;
  const names = box === form ? [] : [...box.querySelectorAll(NAMED)].map(nameOfControl);
  return new Set(names).size === 1 ? names[0] : '';
}

/** The errors that a page shows on the same form, as a server renders it again after refusing it. */
export function findingsInPage(html: string, paths: string[], live: Element): Finding[] {
  const match = pathMatcher(paths);
  const ownFields = (form: Element): number =>
    [...form.querySelectorAll(NAMED)].filter((each) => match(nameOfControl(each))).length;
  const [form] = [...parse(html).querySelectorAll('lumeo-form,form')]
    .filter(ownFields)
    .sort((a, b) => ownFields(b) - ownFields(a));
  if (!form) return [];

  const found = new Map<string, Finding>();
  const add = (name: string, message: string | null): unknown =>
    message && found.set(`${match(name) ?? ''} ${message}`, { path: match(name) ?? '', message });
  for (const field of form.querySelectorAll('[server-error]')) {
    add(
      nameOfControl(field.matches('[name]') ? field : (field.querySelector(NAMED) ?? field)),
      field.getAttribute('server-error'),
    );
  }
  const flagged = [...form.querySelectorAll(FLAGGED)];
  const describes = new Map<string, string>();
  for (const control of flagged) {
    const ids = `${control.getAttribute('aria-errormessage') ?? ''} ${control.getAttribute('aria-describedby') ?? ''}`;
    for (const id of ids.match(/\S+/g) ?? []) describes.set(id, nameOfControl(control));
  }
  // Wording that the page always holds, hidden until a script needs it, is no error.
  const dormant = new Set([...live.querySelectorAll(MESSAGES)].filter((each) => !isVisible(each)).map(textOf));
  for (const box of form.querySelectorAll(MESSAGES)) {
    if (box.matches(`label,${NAMED}`) || box.closest('[hidden]') || box.querySelector(`label,${NAMED},${MESSAGES}`))
      continue;
    if (!flagged.length && dormant.has(textOf(box))) continue;
    const name = box.getAttribute('data-valmsg-for') ?? describes.get(box.id) ?? nameNear(box, form);
    const items = box.querySelectorAll('li');
    for (const item of items.length ? items : [box]) add(name, textOf(item));
  }

  // A summary repeats what the fields say.
  const onFields = new Set([...found.values()].map(({ path, message }) => path && message));
  const findings = [...found.values()].filter(({ path, message }) => path || !onFields.has(message));
  return findings.length || !flagged.length ? findings : [sendingFailure('notAccepted')];
}
