/** Measures JSON as text: parsed, a body within its size limit could take many times that memory. */
export function jsonExtent(text: string): { depth: number; entries: number } {
  let level = 0;
  let depth = 0;
  let entries = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const sign = text[at];
    if (sign === '"') isInString = !isInString;
    else if (isInString) at += sign === '\\' ? 1 : 0;
    else if (sign === '}' || sign === ']') level--;
    else if (sign === ',') entries++;
    else if (sign === '{' || sign === '[') {
      depth = Math.max(depth, ++level);
      entries++;
    }
  }
  return { depth, entries };
}
