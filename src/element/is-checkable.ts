/** A checkbox or a radio button, native or from any library. */
export function isCheckable(control: HTMLElement & { checked?: boolean }): boolean {
  return control instanceof HTMLInputElement
    ? /^(checkbox|radio)$/.test(control.type)
    : typeof control.checked === 'boolean';
}
