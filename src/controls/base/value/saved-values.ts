/** Chosen values as the one text that a browser keeps for Back. */
export function writeValues(values: string[]): string {
  return new URLSearchParams(values.map((value) => ['v', value])).toString();
}

/** Any text that `writeValues` did not make is a bare value from autofill. */
export function readValues(state: string): string[] {
  const isOurs = state === '' || state.startsWith('v=');
  return isOurs ? new URLSearchParams(state).getAll('v') : [state];
}
