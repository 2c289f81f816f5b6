import { byLanguage } from '../text/by-language.js';
import { fold } from '../text/fold.js';
import { plainDigits } from '../text/plain-digits.js';
import type { Choice } from './choices.js';

/** Letters that these alphabets keep apart from the ones that they look like. */
const OWN_LETTERS = { 'sv fi': 'åäö', 'da nb nn no': 'æøå', 'tr az': 'ı' };

const searchText = (text: string, ownLetters: string): string => fold(plainDigits(text, ''), ownLetters);

function labelText(choice: Choice, ownLetters: string): string {
  choice.folded ??= {};
  choice.folded[ownLetters] ??= searchText(choice.label, ownLetters);
  return choice.folded[ownLetters];
}

/**
 * The choices whose labels fit typed text. Both reach `fits` without case or accents.
 * A language's own letters count, unless nothing fits then: "malmo" still finds Malmö from a foreign keyboard.
 */
export function searchChoices(
  choices: readonly Choice[],
  typed: string,
  locale: string,
  fits: (label: string, text: string) => boolean,
): Choice[] {
  const ownLetters = byLanguage(OWN_LETTERS, locale) ?? '';
  const text = searchText(typed, ownLetters);
  const found = choices.filter((choice) => fits(labelText(choice, ownLetters), text));
  // A typed å is meant. A Turkish ı may only be the capital I of a foreign name.
  const isSure = found.length || !ownLetters || /[åäöæø]/.test(text);
  return isSure ? found : searchChoices(choices, typed, '', fits);
}

export const startsWith = (label: string, text: string): boolean => label.startsWith(text);

export const isSame = (label: string, text: string): boolean => label === text;
