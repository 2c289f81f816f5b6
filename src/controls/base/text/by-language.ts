/** A table's entry for the language of a locale. A key may name several languages, with spaces between. */
export function byLanguage<Entry>(table: Record<string, Entry>, locale: string): Entry | undefined {
  const [language] = locale.split('-');
  return Object.entries(table).find(([languages]) => languages.split(' ').includes(language))?.[1];
}
