// What a form asks, in the order of the page.
import { EXCLUDED } from '../../element/excluded.js';
import { compareLineages, lineageOf } from '../../element/lineage.js';
import { ROW as ROW_ATTRIBUTE } from '../../element/row.js';
import { matches } from '../../element/selecting.js';
import { baseTagOf } from '../../element/subclasses.js';
import {
  controlsOf,
  fieldAt,
  fieldsIn,
  findInForm,
  labelOf,
  questionOf,
  type FieldState,
  type FormController,
} from '../../extend/index.js';
import { ownLabelOf, wordsIn, type AnyControl } from './answer-text.js';

export const STEP = 'lumeo-form-step';
export const STEPS = 'lumeo-form-steps';
export const ROW = `[${ROW_ATTRIBUTE}]`;

const OUT = `[hidden],[${EXCLUDED}]`;
/** Any other hidden element, such as a tab's panel, holds answers that are sent all the same. */
const UNLISTED = `[data-no-review],:is(${STEP},lumeo-form-section,lumeo-form-array,lumeo-form-field):is(${OUT})`;

export interface Question {
  /** A field element, a control or an empty list. */
  element: HTMLElement;
  label: string;
  /** The elements from the top of the page down to this one. */
  lineage: Element[];
  /** Several for a field element around several values, and none for an empty list. */
  fields: FieldState[];
  /** Where its Change link leads. There is none if the person cannot change the answer. */
  target?: FieldState;
}

export const closestIn = (lineage: Element[], selector: string): Element | undefined =>
  lineage.findLast((element) => matches(element, selector));

const isOutput = (control?: Element): boolean => !!control && baseTagOf(control) === 'lumeo-output';

function isChangeable(control: AnyControl): boolean {
  // An input of these types has the attribute `readonly`, and ignores it.
  const ignoresReadOnly =
    matches(control, 'input,lumeo-input') && /^(checkbox|radio|range|color|file)$/.test(control.type!);
  return !isOutput(control) && (!control.readOnly || ignoresReadOnly);
}

function askedByFields(form: FormController): Question[] {
  const questions = new Map<Element, Question>();
  for (const field of fieldsIn(form)) {
    const [control]: readonly AnyControl[] = controlsOf(field);
    const asked = questionOf(field);
    const label = asked.label || ownLabelOf(control) || wordsIn(control.ariaLabelledByElements?.[0]);
    const isAnswer = field.path ? control.type !== 'hidden' : isOutput(control) && label;
    const lineage = lineageOf(control);
    if (!isAnswer || field.disabled || closestIn(lineage, UNLISTED)) continue;
    // A field element around a whole list does not make one answer of its rows.
    const row = closestIn(lineage, ROW);
    const isAroundList = row && asked.element.contains(row);
    const element = isAroundList ? control : asked.element;
    const question = questions.get(element) ?? {
      element,
      label: (!isAroundList && label) || labelOf(field),
      lineage: lineageOf(element),
      fields: [],
    };
    question.fields.push(field);
    if (isChangeable(control)) question.target ??= field;
    questions.set(element, question);
  }
  return [...questions.values()];
}

function emptyLists(form: FormController): Question[] {
  return findInForm(form, 'lumeo-form-array[name]').flatMap((element: AnyControl & { rows?: Element[] }) => {
    if (element.rows?.length ?? element.querySelector(ROW)) return [];
    const lineage = lineageOf(element);
    if (closestIn(lineage, `${UNLISTED},${OUT},fieldset:disabled`)) return [];
    const target = fieldAt(form, element.getAttribute('name')!);
    return { element, label: ownLabelOf(element) || labelOf(target), lineage, fields: [], target };
  });
}

/** The questions that a review lists. */
export function questionsFor(review: Element, form: FormController): Question[] {
  const lists = emptyLists(form);
  const questions = [...askedByFields(form), ...lists];
  if (lists.length) questions.sort((first, second) => compareLineages(first.lineage, second.lineage));
  const own = lineageOf(review);
  // What follows a review in the steps, such as a box for the terms, has yet to be asked.
  const isYetToCome = ({ lineage }: Question): boolean =>
    !!closestIn(lineage, STEP) && compareLineages(own, lineage) < 0;
  return closestIn(own, STEP) ? questions.filter((question) => !isYetToCome(question)) : questions;
}
