/** A method that tells a control of a `<label>` that labels it. */
export const addLabel: unique symbol = Symbol();

type Labelled = HTMLElement & { [addLabel]?(label: HTMLLabelElement): void };

const rootsToSearch = new Set<ParentNode>();

function handOutLabels(): void {
  for (const root of rootsToSearch) {
    for (const label of root.querySelectorAll('label')) (label.control as Labelled | null)?.[addLabel]?.(label);
  }
  rootsToSearch.clear();
}

/**
 * Hands the labels around a control to the controls they label. Asking each control for its `labels` would walk the
 * whole page once per control; this walks it once for all that arrive together.
 */
export function findLabels(control: Element): void {
  if (!control.id && !control.closest('label')) return;
  if (!rootsToSearch.size) queueMicrotask(handOutLabels);
  rootsToSearch.add(control.getRootNode() as ParentNode);
}
