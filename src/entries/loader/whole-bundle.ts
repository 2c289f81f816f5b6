const BUNDLE_ADDRESS = /\/lumeo(-lite)?(\.iife)?\.js(\?|$)/;

/**
 * Calls back at once, unless a whole bundle in the page's markup has yet to run. That bundle may be of another release,
 * and a form's elements work together only if they come from one copy, so it gets to define them all first.
 */
export function afterAnyWholeBundle(callback: () => void): void {
  const hasBundle = [...document.scripts].some(({ src }) => BUNDLE_ADDRESS.test(src));
  if (!hasBundle || customElements.get('lumeo-form') || document.readyState === 'complete') return callback();
  void new Promise((resolve) => {
    addEventListener('DOMContentLoaded', resolve);
    // A script that was added by another may start after that event.
    addEventListener('load', resolve);
  }).then(callback);
}
