/** Letters that Unicode does not take apart, and the plain ones that people type for them. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ', '’': "'" };

/** Text as it is compared in a search: without case, accents or spare spaces. Marks that are vowels, as in Hindi, stay. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u064b-\u065f]/g, '')
    .replace(/[ßæœøłđıς’]/g, (letter) => PLAIN[letter])
    .replace(/\s+/g, ' ')
    .trim();
}
