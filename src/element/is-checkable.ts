import { hasTag } from './any-window.js';

/** A checkbox or a radio button, native or from any library. */
export function isCheckable(control: HTMLElement & { checked?: boolean }): boolean {
  return hasTag(control, 'input') ? /^(checkbox|radio)$/.test(control.type) : typeof control.checked === 'boolean';
}
