/** Set on an item each time that it is given an object, which its control could not otherwise observe. */
export const HAS_OBJECT = 'data-lumeo-object';

/** Set by an item under a subclass's tag. Its control may have looked for options before that tag was known. */
export const IS_SUBCLASS = 'data-lumeo-item';

/** An option's text with its white space collapsed, as `<option>` gives it. */
export function optionText(option: Element): string {
  return option.textContent.replace(/[ \t\n\f\r]+/g, ' ').trim();
}
