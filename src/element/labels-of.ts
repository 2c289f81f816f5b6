type Labelled = Element & { labels?: Iterable<Node> | null };

/** For each tree, its labels by their `for`. A page may change them, so this lasts only until the next microtask. */
const indexes = new Map<Node, Map<string, HTMLLabelElement[]>>();

function labelsByTarget(root: Node): Map<string, HTMLLabelElement[]> {
  let index = indexes.get(root);
  if (index) return index;
  if (!indexes.size) queueMicrotask(() => indexes.clear());
  indexes.set(root, (index = new Map()));
  for (const label of (root as ParentNode).querySelectorAll<HTMLLabelElement>('label[for]')) {
    index.set(label.htmlFor, [...(index.get(label.htmlFor) ?? []), label]);
  }
  return index;
}

/** As `labels`, for which a browser goes through the whole page, once for each control and again after any change. */
export function labelsOf(control: Labelled): HTMLLabelElement[] {
  const around = control.closest('label:not([for])') as HTMLLabelElement | null;
  const pointing = (control.id && labelsByTarget(control.getRootNode()).get(control.id)) || [];
  const found = [...(around ? [around] : []), ...pointing].filter((label) => label.control === control);
  // A label may have come since the index was made, and a custom control may name others as its own.
  const isCertain = found.length === 1 || (!found.length && !control.id && !control.localName.includes('-'));
  return isCertain ? found : ([...(control.labels ?? [])] as HTMLLabelElement[]);
}
