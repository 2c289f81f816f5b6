import '../../../src/entries/elements/slider.js';
import { record, stage } from '../stage.js';

export const partsOf = (control, name) => [...control.shadowRoot.querySelectorAll(`[part=${name}]`)];
export const inputsOf = (control) => [...control.shadowRoot.querySelectorAll('input')];
export const shownText = (control) => partsOf(control, 'value')[0].textContent;

/** The point of the window that is this many percent from the left end of the track. */
export function along(control, percent) {
  const { x, y, width, height } = partsOf(control, 'track')[0].getBoundingClientRect();
  return [Math.round(x + (width * percent) / 100), Math.round(y + height / 2)];
}

/** A slider in a form. Its track is 400 px long, so that each of 100 steps is a whole number of pixels. */
export async function slider(attributes = '', around = '') {
  const staged = await stage(
    `<form ${around}><lumeo-slider name="x" aria-label="Price" style="width: 424px; margin: 30px" ${attributes}></lumeo-slider></form>`,
  );
  return { ...staged, seen: record(staged.form, 'input', 'change'), at: (percent) => along(staged.control, percent) };
}
