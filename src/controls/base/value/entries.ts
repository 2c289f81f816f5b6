type Entry = string | File;

/**
 * What a value is posted as. One entry, or each of a list, goes under the control's name. Each member of an object goes
 * under `NAME.member`. `null` posts nothing.
 */
export type Entries = Entry | readonly Entry[] | { readonly [member: string]: Entry } | null;

export type PostedEntry = [name: string, value: Entry];

/** What the form posts for a value that was given to `setFormValue`. */
export function listEntries(name: string, formValue: Entry | FormData | null): PostedEntry[] {
  if (formValue instanceof FormData) return [...formValue];
  return name && formValue !== null ? [[name, formValue]] : [];
}

/** Puts entries in the place of others, or else last. `twins` is how many equal ones come first, from other controls. */
export function replaceEntries(data: FormData, old: PostedEntry[], fresh: PostedEntry[], twins: number): void {
  const entries = [...data];
  for (const [name] of entries) data.delete(name);
  // A form's data has its own copy of a file.
  const textOf = (value: Entry): string => (typeof value === 'string' ? value : value.name);
  const [first] = old;
  const places = entries.flatMap(([name, value], place) =>
    name === first?.[0] && textOf(value) === textOf(first[1]) ? place : [],
  );
  const start = places[twins] ?? places.at(-1);
  if (start === undefined) entries.push(...fresh);
  else entries.splice(start, old.length, ...fresh);
  for (const entry of entries) data.append(...entry);
}
