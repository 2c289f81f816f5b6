import type { SentFields } from '../../controller/sent-fields.js';
import { pathMatcher, type PathMatcher } from '../../replies/read-reply.js';
import { sendingFailure } from '../../messages/sections/replies.js';
import type { Finding } from '../../messages/finding.js';
import { nameOfControl } from '../../form/binding/control.js';
import { isVisible } from '../../element/visibility.js';
import { isRefusedWithoutRows, isRowName, withRowName } from './django-errors.js';
import { linkedName, subjectNamer } from './message-subject.js';
import { ALERTS, CERTAIN_MESSAGES, FLAGGED, HINTS, MESSAGES, NAMED, UNSEEN } from './page-markup.js';
import { findAll, parsePage, unmute } from './parse-page.js';
import { pathsAsPosted } from './posted-paths.js';
import { restoreRailsRowNames, takeRailsErrors } from './rails-page.js';

const PASSWORD = '[type=password i],lumeo-password-input';
/** Where a site keeps a sign-in box that is on every page. */
const MARGINS =
  'header,nav,aside,footer,dialog:not([open]),.modal,[popover],[role=banner],[role=navigation],[role=complementary],[role=contentinfo]';

interface PageError {
  path: string;
  message: string;
  /** It stands in a summary, or beside no field, and so may say again what a field's message says. */
  mayRepeat?: boolean;
  /** The row of a formset that it is about, where no list gives that row a path. */
  row?: string;
}

function textOf(element: Element): string {
  // GOV.UK starts a message with "Error:" in the page's language, for screen readers.
  const prefix = element.querySelector('.govuk-visually-hidden')?.textContent ?? '';
  return unmute(element.textContent!.replace(prefix, ''))
    .replace(/\s+/g, ' ')
    .replace(/^ ?(Error: )?| $/g, '');
}

/** A required mark or an icon says nothing. */
const hasWords = (element: Element): boolean => /\p{L}/u.test(element.textContent!) && !element.closest(UNSEEN);

const pathsOf = (controls: Element[], match: PathMatcher): Set<string | undefined> =>
  new Set(controls.map((control) => match(nameOfControl(control))).filter(Boolean));

/** The form that has most of the live one's fields. A newsletter box that shares `email` is another form. */
function sameForm(page: Document, live: Element, match: PathMatcher): Element | undefined {
  let most = pathsOf(findAll(live, NAMED), match).size / 2;
  let best;
  const forms = findAll(page, 'lumeo-form,form');
  for (const form of forms) {
    const { size } = pathsOf(findAll(form, NAMED), match);
    if (size <= most) continue;
    most = size;
    best = form;
  }
  return best ?? forms.find((form) => isRefusedWithoutRows(form, live));
}

/** Whether a reply is a page whose main content asks for a password. */
export function asksForPassword(body: unknown): boolean {
  if (typeof body !== 'string' || !/^<[^]*password/i.test(body)) return false;
  const page = parsePage(body);
  const main = page.querySelector('main,[role=main]') ?? page.body;
  return findAll(main, PASSWORD).some((box) => !box.closest(`${MARGINS},${UNSEEN}`));
}

/** The innermost elements that hold a message, in the form or in a banner outside any form. */
function messageBoxes(form: Element): Element[] {
  const banners = findAll(form.ownerDocument, ALERTS).filter((box) => !box.closest('form') && !form.contains(box));
  return [...banners, ...findAll(form, MESSAGES)].filter((box) => {
    const isFrame = box.matches(`label,h1,h2,h3,${HINTS},${NAMED}`) || box.querySelector(`label,${NAMED}`);
    return !isFrame && hasWords(box) && !findAll(box, MESSAGES).some(hasWords);
  });
}

/** Wording that the page always holds, as a banner or hidden until a script needs it, is no error. */
function standingTexts(live: Element): Set<string> {
  const hidden = findAll(live, MESSAGES).filter((box) => !isVisible(box));
  const banners = findAll(document, ALERTS).filter((box) => !live.contains(box));
  return new Set([...hidden, ...banners].map(textOf));
}

function withoutRepeats(errors: PageError[]): Finding[] {
  const atFields = errors.filter(({ path, mayRepeat }) => path && !mayRepeat);
  const paths = new Set(atFields.map(({ path }) => path));
  const messages = new Set(atFields.map(({ message }) => message));
  const unique = new Map<string, Finding>();
  for (const { path, message, mayRepeat, row = '' } of errors) {
    const isRepeat = mayRepeat && (path ? paths.has(path) : messages.has(message));
    if (!isRepeat) unique.set(`${path || row} ${message}`, { path, message: withRowName(message, row) });
  }
  return [...unique.values()];
}

/** The errors that a page shows on the same form, as a server renders it again after refusing it. */
export function findingsInPage(html: string, sent: SentFields, live: Element): Finding[] {
  const match = pathMatcher(pathsAsPosted(sent));
  const page = parsePage(html);
  restoreRailsRowNames(page, sent);
  const form = sameForm(page, live, match);
  if (!form) return [];

  const errors: PageError[] = findAll(form, '[server-error]:not([server-error=""])').map((field) => {
    const name = nameOfControl(field) || nameOfControl(field.querySelector(NAMED) ?? field);
    return { path: match(name) ?? '', message: unmute(field.getAttribute('server-error')) };
  });

  for (const [name, message] of takeRailsErrors(form, sent, textOf)) {
    errors.push({ path: match(name) ?? '', message, mayRepeat: true });
  }

  const flagged = pathsOf(findAll(form, FLAGGED), match);
  /** A summary's "Full name is too short" is about the flagged field that it starts with. */
  const flaggedPathIn = (message: string): string | undefined =>
    [4, 3, 2, 1]
      .map((count) => match(message.replace(/^The /, '').split(' ', count).join(' ')))
      .find((path) => flagged.has(path));

  const standing = standingTexts(live);
  const subjectOf = subjectNamer(form);
  for (const box of messageBoxes(form)) {
    const name = subjectOf(box);
    if (name === null) continue;
    const path = match(name);
    const isCertain = box.matches(CERTAIN_MESSAGES);
    const isBackedByFlag = path ? flagged.has(path) : flagged.size > 0;
    if (standing.has(textOf(box)) && !isCertain && !isBackedByFlag) continue;
    const items = findAll(box, 'li');
    for (const item of items.length ? items : [box]) {
      const message = textOf(item);
      if (!message) continue;
      const linkedPath = path ? undefined : match(linkedName(item));
      const ownPath = path ?? flaggedPathIn(message);
      const mayRepeat = !!linkedPath || (!ownPath && !isCertain);
      const row = !linkedPath && !ownPath && isCertain && isRowName(name) ? name : '';
      errors.push({ path: linkedPath ?? ownPath ?? '', message, mayRepeat, row });
    }
  }

  const findings = withoutRepeats(errors);
  return findings.length || !flagged.size ? findings : [sendingFailure('notAccepted')];
}
