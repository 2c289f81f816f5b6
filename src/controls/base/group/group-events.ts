import { emit } from '../control-host.js';
import type { GroupOptions } from './group-options.js';
import type { GroupOption } from './option-protocol.js';

/** Makes a group's events those of one control, and not of the options inside it. */
export function actAsOneControl(host: HTMLElement, options: GroupOptions): void {
  host.addEventListener('click', (event) => {
    // A click on a label arrives at the group itself.
    if (event.composedPath()[0] === host && !host.matches(':focus-within')) host.focus();
  });

  // Listeners expect the target to have the name and the value.
  const fireFromGroup = (event: Event): void => {
    if (!options.all.includes(event.target as GroupOption)) return;
    event.stopImmediatePropagation();
    emit(host, event.type);
  };
  host.addEventListener('input', fireFromGroup);
  host.addEventListener('change', fireFromGroup);

  const fireAtEdge = (type: 'focus' | 'blur', { relatedTarget }: FocusEvent): void => {
    if (!host.contains(relatedTarget as Node)) host.dispatchEvent(new FocusEvent(type, { relatedTarget }));
  };
  host.addEventListener('focusin', (event) => fireAtEdge('focus', event));
  host.addEventListener('focusout', (event) => fireAtEdge('blur', event));
}
