/** Spaces of any kind, and the invisible marks that come along when an address is copied from a document. */
const BLANK = /[\s\p{Cf}]/u;

/** An email or URL box trims plain spaces by itself. This trims the others, which it would refuse with nothing to see. */
export function trimAddress(box: HTMLInputElement): void {
  if (box.type !== 'email' && box.type !== 'url') return;
  const { value } = box;
  let [start, end] = [0, value.length];
  while (start < end && BLANK.test(value[start])) start++;
  while (start < end && BLANK.test(value[end - 1])) end--;
  if (end - start < value.length) box.value = value.slice(start, end);
}
