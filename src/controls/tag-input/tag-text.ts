/** Tabs, line breaks, and the Latin, Arabic, full-width and ideographic commas. */
export const SEPARATOR = /[\t\n\r\u2028\u2029,،，﹐、､]/;

/** Longer text is not split, as it could make more chips than a page can draw. */
export const LONGEST_TEXT = 10_000;

function splitTags(text: string): string[] {
  return text
    .split(SEPARATOR)
    .map((piece) => piece.trim())
    .filter(Boolean);
}

/** The tags in text that an author or autofill has given, each once. */
export function readTagList(text: string): string[] {
  return [...new Set(splitTags(text))];
}

export interface Addition {
  tags: string[];
  added: string[];
  repeated: string[];
}

/** Adds the tags in a person's text to those that there are. An accent counts the same however it is encoded. */
export function addTags(tags: readonly string[], text: string): Addition {
  const pieces = text.length > LONGEST_TEXT ? [] : splitTags(text);
  const known = new Map(pieces.length ? tags.map((tag) => [tag.normalize(), tag]) : []);
  const added: string[] = [];
  const repeated = new Set<string>();
  for (const piece of pieces) {
    const twin = known.get(piece.normalize());
    if (twin) repeated.add(twin);
    else added.push(piece);
    known.set(piece.normalize(), twin ?? piece);
  }
  return { tags: [...tags, ...added], added, repeated: [...repeated] };
}
