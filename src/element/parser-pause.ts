/** So much work is done at once, which keeps a form of ordinary size whole at its first paint. */
const PROMPT_TURNS = 100;

let turns = 0;
let pause: Promise<void> | undefined;

/**
 * What to wait for, if anything, before work that searches a whole form. The parser runs microtasks before each custom
 * element, so under an early script a long form would be searched once for every field. The pauses grow with the form.
 */
export function parserPause(): Promise<void> | undefined {
  if (document.readyState !== 'loading' || ++turns < PROMPT_TURNS) return undefined;
  return (pause ??= new Promise((resolve) => {
    setTimeout(resolve, turns);
    document.addEventListener('readystatechange', resolve, { once: true });
  }).then(() => (pause = undefined)));
}
