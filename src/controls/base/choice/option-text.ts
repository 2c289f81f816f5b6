/** An option's text with its white space collapsed, as `<option>` gives it. */
export function optionText(option: Element): string {
  return option.textContent.replace(/[ \t\n\f\r]+/g, ' ').trim();
}
