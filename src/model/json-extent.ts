/** Measures JSON as text: parsed, a body within its size limit could take many times that memory. */
export function jsonExtent(text: string): { depth: number; entries: number } {
  let [level, depth, entries, isInString] = [0, 0, 0, false];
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
