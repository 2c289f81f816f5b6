import { plainDigits } from '../base/text/plain-digits.js';

const SLOTS = { '0': /^\d$/, a: /^\p{L}/u, '*': /^[\p{L}\d]/u };
/** How a message writes each kind of slot. */
const SLOT_SIGNS = { '0': '0', a: 'A', '*': 'X' };

type Slot = keyof typeof SLOTS;

/** One place in a mask: a slot that the person fills, or a character that the mask writes itself. */
export type MaskPart = { slot: Slot; literal?: undefined } | { slot?: undefined; literal: string };
export type Mask = readonly MaskPart[];

/** A mask without a slot could hold nothing, so it counts as none, and is empty. */
export function parseMask(source: string): Mask {
  const parts = [...source.matchAll(/(\\)?(.\p{M}*)/gsu)].map(([, escape, text]): MaskPart =>
    !escape && text in SLOTS ? { slot: text as Slot } : { literal: text },
  );
  return parts.some(({ slot }) => slot) ? parts : [];
}

/** Splits text into characters, each with its accents. */
export function splitCharacters(text: string): string[] {
  return text.match(/\p{L}\p{M}*|./gsu) ?? [];
}

/** A character as it is meant: any script's digit as 0 to 9, and an input method's wide form as the usual one. */
export function plainCharacter(text: string): string {
  return plainDigits(text.normalize(/[！-～]/.test(text) ? 'NFKC' : 'NFC'), '');
}

/** Anything but a letter or a number. A Japanese keyboard's dash key types `ー`, which Unicode calls a letter. */
export function isSeparator(text: string): boolean {
  return text === 'ー' || !/^[\p{L}\p{N}]/u.test(text);
}

export function fitsSlot(part: MaskPart | undefined, text: string): boolean {
  return !!part?.slot && SLOTS[part.slot].test(text);
}

export function isLiteral(part: MaskPart | undefined, text: string): boolean {
  return part?.literal?.toLowerCase() === text.toLowerCase();
}

export function takesOnlyDigits(mask: Mask): boolean {
  return mask.length > 0 && mask.every(({ slot }) => !slot || slot === '0');
}

/** The mask as a message shows it, such as `A0A 0A0`. */
export function describeMask(mask: Mask): string {
  return mask.map(({ slot, literal }) => (slot ? SLOT_SIGNS[slot] : literal)).join('');
}
