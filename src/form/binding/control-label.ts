import { isCheckable, type Control } from './control.js';

/** The text that the page's own markup gives to the controls of one value: a `<label>`, a `<legend>` or their content. */
export function nativeLabelOf(controls: readonly Control[]): string | null {
  const [control] = controls;
  const label = controls.length > 1 ? control.closest('fieldset')?.querySelector('legend') : control.labels?.[0];
  const nodes = label?.childNodes ?? (isCheckable(control) ? control.childNodes : []);
  // A label may hold its control, whose options are no part of the name.
  const words = [...nodes].filter((node) => !node.contains(control) && !(node instanceof Comment));
  const text = words.map((node) => node.textContent).join('');
  // A closing colon or asterisk would read badly in a sentence.
  return text.replace(/\s+/g, ' ').replace(/^ |[ :*]+$/g, '') || control.ariaLabel;
}
