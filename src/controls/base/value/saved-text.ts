// Firefox files saved state under a control's place among those that are defined so far, and so may hand one kind of
// control the state of another. Saved text therefore starts with the tag of the control that saved it.

/** The state to give the browser for this text. With `autocomplete="off"` nothing is saved. */
export function toSavedText(host: Element, text: string): string | null {
  return host.getAttribute('autocomplete') === 'off' ? null : `${host.localName} ${text}`;
}

/** The text that this kind of control saved, or the bare value that autofill gives. */
export function fromSavedText(host: Element, state: unknown, mode?: string): string | undefined {
  const prefix = mode === 'autocomplete' ? '' : `${host.localName} `;
  return typeof state === 'string' && state.startsWith(prefix) ? state.slice(prefix.length) : undefined;
}
