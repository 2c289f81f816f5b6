/** The tags that the loader fetches once they are on the page. Without the loader, only what is defined can be used. */
export const fetchedTags = new Set<string>();

export const canUse = (tag: string): boolean => !!customElements.get(tag) || fetchedTags.has(tag);
