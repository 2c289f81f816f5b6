function isShowing(element: Element): boolean {
  const { x, y, width, height } = element.getBoundingClientRect();
  const root = element.getRootNode() as Document | ShadowRoot;
  return element.contains(root.elementFromPoint(x + width / 2, y + height / 2));
}

/** Calls back when an element has been scrolled out of the window, or out of any container around it. */
export function watchOutOfView(element: Element, signal: AbortSignal, onOutOfView: () => void): void {
  // One that starts out of view may be on its way in, by a smooth scroll.
  let wasInView = isShowing(element);
  const observer = new IntersectionObserver((entries) => {
    wasInView ||= entries.some(({ isIntersecting }) => isIntersecting);
    if (wasInView && !entries.at(-1)!.isIntersecting && !signal.aborted) onOutOfView();
  });
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
}
