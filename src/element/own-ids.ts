// The nodes that we add to a page come back in serialised or cloned markup, where only their ids tell them from the author's.
import { uniqueId } from './unique-id.js';

type Kind = 'form' | 'note';

export function createOwnId(kind: Kind): string {
  return uniqueId(`lumeo-own-${kind}-`);
}

export function isOwnId(kind: Kind, id: string): boolean {
  return id.startsWith(`lumeo-own-${kind}-`);
}

/** Version 0.1 wrote ids such as `lumeo-form-k3j9x0q2m1z`. An author may too, so this alone proves nothing. */
export function mayBeOldId(kind: Kind, id: string): boolean {
  return new RegExp(`^lumeo-${kind}-[a-z\\d]{9,}$`).test(id);
}

/** For such an id with nothing else to go by: a digit before a letter is chance, and not a word. */
export function isOldId(kind: Kind, id: string): boolean {
  return mayBeOldId(kind, id) && /\d[a-z]/.test(id);
}
