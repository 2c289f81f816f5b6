/**
 * Many elements connect to one tree at once. This makes a function that sets a tree up skip the last tree that it was
 * given, until the next microtask. It cannot remember for longer, as a page may undo what it did.
 */
export function oncePerBurst<Target>(setUp: (target: Target) => void): (target: Target) => void {
  let last: Target | undefined;
  return (target) => {
    if (target === last) return;
    setUp(target);
    if (!last) queueMicrotask(() => (last = undefined));
    last = target;
  };
}
