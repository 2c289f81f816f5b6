import { pathMatcher, type PathMatcher } from '../../replies/read-reply.js';
import { sendingFailure } from '../../messages/sections/replies.js';
import type { Finding } from '../../messages/finding.js';
import { nameOfControl } from '../../form/binding/control.js';
import { isVisible } from '../../element/visibility.js';

/** A Unicode noncharacter. Put after an attribute's name, it makes the browser ignore that attribute. */
const MUTE = '\ufdd0';
/** A control that a person fills in. */
const NAMED = '[name]:not([type=hidden],[type=submit],[type=button],button,form,a)';
/** A control that the server has marked as wrong. */
const FLAGGED = '[aria-invalid=true],.is-invalid,.input-validation-error,:is(.field_with_errors,.has-error) [name]';
/** What may be a refusal's message anywhere on the page. */
const ALERTS = '.alert-danger,.alert-error,.errorlist,#error_explanation,[class*=summary-error],[class*=error-summary]';
/** What may be one inside the form. The last is the list of Rails's scaffold, which has no class. */
const MESSAGES = `${ALERTS},[class*=error i],[id*=error i],.is-invalid~.invalid-feedback,.invalid-feedback.d-block,.has-error .help-block,ul[class*=text-red],[style${MUTE}*=red]>h2+ul`;
const UNSEEN = `[hidden],[style${MUTE}*="display:none"],[style${MUTE}*="display: none"],noscript,script,noframes`;

const PASSWORD = '[type=password i],lumeo-password-input';
/** Where a site keeps a sign-in box that is on every page. */
const MARGINS =
  'header,nav,aside,footer,dialog:not([open]),.modal,[popover],[role=banner],[role=navigation],[role=complementary],[role=contentinfo]';

interface TrustedTypes {
  createPolicy(name: string, rules: { createHTML(html: string): string }): { createHTML(html: string): string };
}

let policy: ReturnType<TrustedTypes['createPolicy']> | undefined;

/** The document is inert, and only text is taken from it. */
function parse(html: string): Document {
  policy ??= (window as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy('lumeo', {
    createHTML: (text) => text,
  });
  // Even there, this page's Content Security Policy would report each inline style and handler.
  const muted = html
    .replace(/(<\/?)style(?=[\s>])/gi, '$1noframes')
    .replace(/\b(style|on[a-z]+)(?=\s*=)/gi, `$1${MUTE}`);
  return new DOMParser().parseFromString(policy?.createHTML(muted) ?? muted, 'text/html');
}

const findAll = (root: ParentNode, selector: string): Element[] => [...root.querySelectorAll(selector)];
const unmute = (text: string | null): string => text!.replaceAll(MUTE, '');
const textOf = (element: Element): string =>
  unmute(element.textContent)
    .replace(/\s+/g, ' ')
    .replace(/^ ?(Error: )?| $/g, '');
/** A required mark or an icon says nothing. */
const hasWords = (element: Element): boolean => /\p{L}/u.test(element.textContent!) && !element.closest(UNSEEN);

const pathsOf = (controls: Element[], match: PathMatcher): Set<string | undefined> =>
  new Set(controls.map((control) => match(nameOfControl(control))).filter(Boolean));

/** The form that has most of the live one's fields. A newsletter box that shares `email` is another form. */
function sameForm(page: Document, live: Element, match: PathMatcher): Element | undefined {
  let most = pathsOf(findAll(live, NAMED), match).size / 2;
  let best;
  for (const form of findAll(page, 'lumeo-form,form')) {
    const { size } = pathsOf(findAll(form, NAMED), match);
    if (size <= most) continue;
    most = size;
    best = form;
  }
  return best;
}

/** Gives the function that names the field beside a message. */
function neighbourNamer(form: Element): (message: Element) => string | undefined {
  // Each box around a field, with its name if it holds no other.
  const names = new Map<Element | null, string>();
  for (const control of findAll(form, NAMED)) {
    const name = nameOfControl(control);
    for (let box = control; box !== form; box = box.parentElement!) {
      names.set(box, (names.get(box) ?? name) === name ? name : '');
    }
  }
  return (message) => {
    let box = message;
    while (box.parentElement && box.parentElement !== form && !names.has(box.parentElement)) box = box.parentElement;
    // Without a box for each field, Django's list stands before its field, and others' messages after.
    const sibling = message.matches('.errorlist') ? box.nextElementSibling : box.previousElementSibling;
    const isGeneral = message.matches(`.nonfield,:is(${ALERTS}):not(.errorlist)`);
    return isGeneral ? '' : names.get(box.parentElement) || names.get(sibling);
  };
}

/** Whether a reply is a page whose main content asks for a password. */
export function asksForPassword(body: unknown): boolean {
  if (typeof body !== 'string' || !/^<[^]*password/i.test(body)) return false;
  const page = parse(body);
  const main = page.querySelector('main,[role=main]') ?? page.body;
  return findAll(main, PASSWORD).some((box) => !box.closest(`${MARGINS},${UNSEEN}`));
}

/** The errors that a page shows on the same form, as a server renders it again after refusing it. */
export function findingsInPage(html: string, paths: string[], live: Element): Finding[] {
  const match = pathMatcher(paths);
  const page = parse(html);
  const form = sameForm(page, live, match);
  if (!form) return [];

  const found: { path: string; message: string }[] = [];
  for (const field of findAll(form, '[server-error]:not([server-error=""])')) {
    const name = nameOfControl(field) || nameOfControl(field.querySelector(NAMED) ?? field);
    found.push({ path: match(name) ?? '', message: unmute(field.getAttribute('server-error')) });
  }

  const controls = findAll(form, FLAGGED);
  const flagged = pathsOf(controls, match);
  const described = new Map<string, string>();
  for (const control of controls) {
    const ids = `${control.getAttribute('aria-errormessage')} ${control.getAttribute('aria-describedby')}`;
    for (const id of ids.split(' ')) if (id) described.set(id, nameOfControl(control));
  }
  /** A summary's "Full name is too short" is about the flagged field that it starts with. */
  const subjectOf = (message: string): string | undefined =>
    [4, 3, 2, 1]
      .map((count) => match(message.replace(/^The /, '').split(' ', count).join(' ')))
      .find((path) => flagged.has(path));

  // Wording that the page always holds, as a banner or hidden until a script needs it, is no error.
  const standingTexts = new Set(
    [
      ...findAll(live, MESSAGES).filter((box) => !isVisible(box)),
      ...findAll(document, ALERTS).filter((box) => !live.contains(box)),
    ].map(textOf),
  );
  const nameBeside = neighbourNamer(form);
  for (const box of [...findAll(page, ALERTS).filter((each) => !each.closest('form')), ...findAll(form, MESSAGES)]) {
    const isFrame = box.matches(`label,h1,h2,h3,${NAMED}`) || box.querySelector(`label,${NAMED}`);
    if (isFrame || !hasWords(box) || findAll(box, MESSAGES).some(hasWords)) continue;
    const path = match(box.getAttribute('data-valmsg-for') ?? described.get(box.id) ?? nameBeside(box) ?? '');
    const isBackedByFlag = path ? flagged.has(path) : flagged.size > 0;
    if (standingTexts.has(textOf(box)) && !isBackedByFlag) continue;
    const items = findAll(box, 'li');
    for (const message of (items.length ? items : [box]).map(textOf)) {
      if (message) found.push({ path: path ?? subjectOf(message) ?? '', message });
    }
  }

  // A summary repeats what the fields say.
  const onFields = new Set(found.map(({ path, message }) => path && message));
  const findings = found.filter(({ path, message }) => path || !onFields.has(message));
  const unique = new Map(findings.map((finding) => [`${finding.path} ${finding.message}`, finding]));
  return unique.size || !flagged.size ? [...unique.values()] : [sendingFailure('notAccepted')];
}
