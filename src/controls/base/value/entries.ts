type Entry = string | File;

/**
 * What a value is posted as. One entry, or each of a list, goes under the control's name. Each member of an object goes
 * under `NAME.member`. `null` posts nothing.
 */
export type Entries = Entry | readonly Entry[] | { readonly [member: string]: Entry } | null;

/** The entries as `ElementInternals.setFormValue` takes them. */
export function toFormValue(name: string, entries: Entries): Entry | FormData | null {
  if (entries === null || typeof entries === 'string' || entries instanceof File) return entries;
  // A browser would post the entries of a FormData even for a control that has no name.
  if (!name) return null;
  const data = new FormData();
  for (const [member, entry] of Object.entries(entries)) {
    data.append(Array.isArray(entries) ? name : `${name}.${member}`, entry);
  }
  return data;
}
