/** Handles a click on the button that removes a line, which is a `<fieldset>`. */
export function onRemoveClick({ detail, target }: Pick<MouseEvent, 'detail' | 'target'>, remove: () => void): void {
  // The second half of a double click lands on the line that has moved up.
  if (detail > 1) return;
  // Focus would be lost with the button, and Tab would start again at the top of the page.
  const next = (target as Element).closest('fieldset')!.nextElementSibling;
  if (next instanceof HTMLFieldSetElement) {
    next.tabIndex = -1;
    next.focus();
  } else {
    document.getElementById('add')!.focus();
  }
  remove();
}
