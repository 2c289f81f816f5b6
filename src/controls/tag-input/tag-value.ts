import { textOf } from '../../element/value-text.js';
import type { Conversions } from '../base/value/conversions.js';
import { readValues, writeValues } from '../base/value/saved-values.js';
import { readTagList } from './tag-text.js';

/** Each item is one tag as it stands, with any comma or space in it. */
export function toTags(model: unknown): string[] {
  return [model].flat().map(textOf).filter(Boolean);
}

export function isSameTags(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((tag, index) => tag === b[index]);
}

/** A key for each tag that outlasts the removal of others. A model may hold the same tag twice. */
export function keysOf(tags: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return tags.map((tag) => {
    const count = counts.get(tag) ?? 0;
    counts.set(tag, count + 1);
    return `${count} ${tag}`;
  });
}

export const tagConversions: Conversions<string[]> = {
  toModel: (tags) => [...tags],
  fromModel: toTags,
  toEntries: (tags) => tags,
  toState: writeValues,
  fromState(text) {
    const tags = readValues(text);
    const isFromAutofill = tags[0] === text;
    return isFromAutofill ? readTagList(text) : tags;
  },
};
