/** Chosen values as the one text that a browser keeps for Back. */
export const writeValues = (values: string[]): string => `${new URLSearchParams(values.map((value) => ['v', value]))}`;

/** Any text that `writeValues` did not make is a bare value from autofill. */
export const readValues = (state: string): string[] =>
  /^(v=|$)/.test(state) ? new URLSearchParams(state).getAll('v') : [state];
