// A browser saves files only inside a FormData. As with saved text, the tag says which kind of control saved them.

export function toSavedFiles(host: Element, files: readonly File[]): FormData | null {
  if (!files.length || host.getAttribute('autocomplete') === 'off') return null;
  const state = new FormData();
  for (const file of files) state.append(host.localName, file);
  return state;
}

export function fromSavedFiles(host: Element, state: unknown): File[] | undefined {
  if (!(state instanceof FormData) || !state.has(host.localName)) return undefined;
  return state.getAll(host.localName).filter((file): file is File => file instanceof File && !!file.name);
}
