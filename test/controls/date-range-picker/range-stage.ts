import '../../../src/entries/elements/date-range-picker.js';
import { focusedElement } from '../../support/person.js';
import { parts } from '../picker-stage.js';
import { record, stage } from '../stage.js';

export const MARCH = 'value="2026-03-10/2026-03-12"';

export const boxes = (control) => parts(control, 'control').map(({ value }) => value);
export const focusedPart = () => focusedElement().getAttribute('part');
export const cell = (control, text) => parts(control, 'day').find(({ ariaLabel }) => ariaLabel.includes(` ${text}`));

export async function focused(attributes = '') {
  const staged = await stage(`<form lang="en-GB">
    <lumeo-date-range-picker name="x" aria-label="Stay" ${attributes}></lumeo-date-range-picker>
    <button>Go</button></form>`);
  staged.control.focus();
  return { ...staged, seen: record(staged.form, 'input', 'change') };
}
