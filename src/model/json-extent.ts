/** Measures JSON without parsing it. Once parsed, even a body within the size limit can take many times its size. */
export function jsonExtent(text: string): { depth: number; entries: number } {
  let level = 0;
  let depth = 0;
  let entries = 0;
  let isInString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') {
      isInString = !isInString;
    } else if (isInString) {
      // Skip an escaped character, which may be a quote.
      if (character === '\\') index++;
    } else if (character === '{' || character === '[') {
      level++;
      entries++;
      depth = Math.max(depth, level);
    } else if (character === '}' || character === ']') {
      level--;
    } else if (character === ',') {
      entries++;
    }
  }
  return { depth, entries };
}
