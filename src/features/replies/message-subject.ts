import { nameOfControl } from '../../form/binding/control.js';
import { djangoErrorLists } from './django-errors.js';
import { FLAGGED, NAMED, SUMMARIES } from './page-markup.js';
import { findAll } from './parse-page.js';

/** The control that stands for a group, such as the wrong part of a date. */
function controlOf(element: Element): Element {
  if (element.matches(NAMED)) return element;
  const controls = findAll(element, NAMED);
  // A wrong control further in may be another field, which a radio button reveals.
  const isChoice = controls[0]?.matches('[type=radio],[type=checkbox]');
  return (isChoice ? undefined : controls.find((control) => control.matches(FLAGGED))) ?? controls[0] ?? element;
}

/** By a message's id, the name of the wrong control or the fieldset that refers to it. */
function namesByMessageId(form: Element): Map<string, string> {
  const names = new Map<string, string>();
  for (const element of findAll(form, `${FLAGGED},fieldset`)) {
    const ids = ['aria-errormessage', 'aria-describedby'].flatMap((name) => element.getAttribute(name)?.split(' '));
    for (const id of ids) if (id && !names.has(id)) names.set(id, nameOfControl(controlOf(element)));
  }
  return names;
}

/** Each box around a field, with its name if it holds no other. */
function namesByBox(form: Element): Map<Element | null, string> {
  const names = new Map<Element | null, string>();
  for (const control of findAll(form, NAMED)) {
    const name = nameOfControl(control);
    for (let box = control; box !== form; box = box.parentElement!) {
      names.set(box, (names.get(box) ?? name) === name ? name : '');
    }
  }
  return names;
}

/** The name of the control that an item of a summary links to. */
export function linkedName(item: Element): string {
  const id = item.querySelector('a[href^="#"]')?.getAttribute('href')!.slice(1);
  const target = id && item.ownerDocument.getElementById(id);
  return target ? nameOfControl(controlOf(target)) : '';
}

/**
 * Gives the function that names what a message in a parsed form is about: a field, a row or a list. That function
 * gives '' for the form as a whole, and `null` for a message that the server itself ignores.
 */
export function subjectNamer(form: Element): (message: Element) => string | null {
  const byId = namesByMessageId(form);
  const byBox = namesByBox(form);
  const django = djangoErrorLists(form);

  function nameOf(message: Element): string {
    const declared = message.getAttribute('data-valmsg-for') ?? byId.get(message.id);
    if (declared !== undefined) return declared;
    if (message.matches(SUMMARIES)) return '';
    let box = message;
    while (box.parentElement && box.parentElement !== form && !byBox.has(box.parentElement)) box = box.parentElement;
    const inOwnBox = byBox.get(box.parentElement);
    if (message.matches('.errorlist'))
      return django.nameOf(message, box, inOwnBox || byBox.get(box.nextElementSibling));
    // Without a box for each field, a message stands after its control.
    return inOwnBox || byBox.get(box.previousElementSibling) || '';
  }

  return (message) => {
    const name = nameOf(message);
    return django.isDeleted(name) ? null : name;
  };
}
