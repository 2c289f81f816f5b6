// A page may register a subclass of any element under a tag of its own. Code that goes by a tag asks here.
import { pageWide } from '../model/page-wide.js';

/** By Lumeo's tag, the other tags under which its subclasses have been seen. */
const otherTags = pageWide('subclassTags', new Map<string, Set<string>>());

/** The tag of the Lumeo element that this one is or extends. Any other element gives its own. */
export function baseTagOf(element: Element): string {
  return (element.constructor as { lumeoTag?: string }).lumeoTag ?? element.localName;
}

/** Each element calls this as it is constructed. */
export function noteTag(element: Element): void {
  const tag = baseTagOf(element);
  if (tag !== element.localName) otherTags.set(tag, (otherTags.get(tag) ?? new Set<string>()).add(element.localName));
}

/** The selector, with each of Lumeo's tags matching its subclasses too. Do not keep it: more of them may come. */
export function withSubclasses(selector: string): string {
  if (!otherTags.size) return selector;
  return selector.replace(/[\w-]+/g, (word) =>
    otherTags.has(word) ? `:is(${[word, ...otherTags.get(word)!].join()})` : word,
  );
}
