/** The longest delay that `setTimeout` takes. */
const LONGEST_MS = 2 ** 31 - 1;

const reported = new WeakMap<Element, Set<string>>();

/** Tells the author, once for each element, what is wrong and how to mend it. */
export function reportMistake(element: Element, problemAndFix: string): void {
  const said = reported.get(element) ?? new Set();
  if (!said.has(problemAndFix)) console.warn(`<${element.localName}>: ${problemAndFix}`, element);
  reported.set(element, said.add(problemAndFix));
}

/** Gives an attribute's keyword, or nothing if it is unset. One that is not allowed is reported and counts as unset. */
export function keyword<Word extends string>(
  element: Element,
  attribute: string,
  value: string | null | undefined,
  allowed: readonly Word[],
): Word | undefined {
  const word = value?.toLowerCase() as Word | undefined;
  if (!word || allowed.includes(word)) return word || undefined;
  reportMistake(element, `${attribute}="${value}" means nothing. Use one of: ${allowed.join(', ')}.`);
  return undefined;
}

/** Gives an attribute's duration, or nothing if it is unset. One that is no duration is reported and counts as unset. */
export function readMilliseconds(element: Element, attribute: string, value: unknown): number | undefined {
  if (value == null) return undefined;
  if (+value >= 0) return Math.min(+value, LONGEST_MS);
  reportMistake(
    element,
    `${attribute}="${element.getAttribute(attribute) ?? value}" is no duration. Give milliseconds, such as 300.`,
  );
  return undefined;
}
