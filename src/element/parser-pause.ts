/** This many calls do not wait, which keeps a form of ordinary size whole at its first paint. */
const CALLS_WITHOUT_PAUSE = 100;

let calls = 0;
let pause: Promise<void> | undefined;

/**
 * What to wait for, if anything, before work that searches a whole form. The parser runs microtasks before each custom
 * element, so under an early script a long form would be searched once for every field. The pauses grow with the form.
 */
export function parserPause(): Promise<void> | undefined {
  if (document.readyState !== 'loading') return undefined;
  calls++;
  if (calls < CALLS_WITHOUT_PAUSE) return undefined;
  pause ??= new Promise((resolve) => {
    setTimeout(resolve, calls);
    document.addEventListener('readystatechange', resolve, { once: true });
  }).then(() => (pause = undefined));
  return pause;
}
