/** Whether a key belongs to an input method, which is composing text. */
export function isComposing(event: KeyboardEvent): boolean {
  // Safari ends the composition before the key that commits it, and marks that key with this code alone.
  return event.isComposing || event.keyCode === 229;
}
