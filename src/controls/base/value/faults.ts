/** What is wrong with a value. A native input has this shape. */
export interface Faults {
  readonly validity: ValidityStateFlags;
  readonly validationMessage: string;
  /** Where the browser's own report points, if not at the inner control. */
  readonly anchor?: HTMLElement;
}

/** Gives the form a control's own faults, with any error from `setCustomValidity` on top. */
export function setValidity(
  internals: ElementInternals,
  faults: Faults | undefined,
  customError: string,
  control: HTMLElement,
): void {
  let flags = faults?.validity ?? {};
  if (customError) {
    const ownFlags = flags;
    flags = { customError: true };
    // A ValidityState has no keys of its own to spread.
    for (const flag in ownFlags) flags[flag as 'badInput'] ||= ownFlags[flag as 'badInput'];
  }
  // A disabled or read-only input keeps its faults but has no message, and internals demand one.
  const message = customError || faults?.validationMessage || ' ';
  const anchor = faults?.anchor ?? control;
  internals.setValidity(flags, message, anchor.isConnected ? anchor : undefined);
}
