/** A method that tells a control of a `<label>` that labels it. */
export const addLabel: unique symbol = Symbol();

const roots = new Set<ParentNode>();

/**
 * Hands the labels around a control to the controls they label. Asking each control for its `labels` would walk the
 * whole page once per control; this walks it once for all that arrive together.
 */
export function findLabels(control: Element): void {
  if (!control.id && !control.closest('label')) return;
  if (!roots.size) {
    queueMicrotask(() => {
      for (const root of roots) {
        for (const label of root.querySelectorAll('label')) {
          (label.control as { [addLabel]?(label: Element): void } | null)?.[addLabel]?.(label);
        }
      }
      roots.clear();
    });
  }
  roots.add(control.getRootNode() as ParentNode);
}
