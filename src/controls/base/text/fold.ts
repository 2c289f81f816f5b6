/** Letters that Unicode does not take apart, and the plain ones that people type for them. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  // Eth, whose capital looks like that of đ, and often stands for it.
  ð: 'd',
  ı: 'i',
  ς: 'σ',
  '’': "'",
  // Arabic and Persian keyboards give different characters for yeh, kaf and heh.
  '\u064a': '\u06cc',
  '\u0649': '\u06cc',
  '\u0643': '\u06a9',
  '\u0629': '\u0647',
  '\u06d5': '\u0647',
};

/** Accents, the optional points of Hebrew and Arabic, the Hindi nukta, the Arabic stretching stroke and invisible marks. */
const IGNORED = /[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u064b-\u065f\u093c]|[\u0640\p{Cf}]/gu;

function plainLetters(text: string): string {
  return text
    .normalize('NFKD')
    .replace(IGNORED, '')
    .replace(/./g, (letter) => PLAIN[letter] ?? letter);
}

/**
 * Text as it is compared in a search: without case, accents or spare spaces. Marks that are vowels, as in Hindi, stay.
 * So do the Cyrillic letters that only look accented, and `ownLetters`.
 */
export function fold(text: string, ownLetters = ''): string {
  const composed = text.normalize('NFKC');
  return (ownLetters.includes('ı') ? composed.replaceAll('I', 'ı') : composed)
    .toLowerCase()
    .replace(new RegExp(`[^ -~йїў${ownLetters}]+`, 'g'), plainLetters)
    .replace(/\s+/g, ' ')
    .trim();
}
