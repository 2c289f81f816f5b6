import { fold } from '../base/text/fold.js';
import { dayParts } from './day-format.js';

/** Some languages inflect a weekday inside a date. */
const STYLES: Intl.DateTimeFormatOptions[] = [{ dateStyle: 'full' }, { weekday: 'long' }, { weekday: 'short' }];

/** Each way to take the name of a day's weekday out of folded text. There may be several: `mar` is also a month. */
export function withoutWeekday(text: string, day: string, locale: string): string[] {
  // Thai shortens a weekday to a letter or two.
  const styles = /^th\b/.test(locale) ? [...STYLES, { weekday: 'narrow' } as const] : STYLES;
  const names = styles.map((style) => {
    const name = dayParts(day, locale, style).find(({ type }) => type === 'weekday')?.value ?? '';
    return fold(name).replace(/\.$/, '');
  });
  const words: string[] = text.match(/\p{L}{3,}/gu) ?? [];
  const abbreviations = words.filter((word) => names[0].startsWith(word));
  return [...new Set([...names, ...abbreviations])]
    .filter((name) => name && text.includes(name))
    .flatMap((name) =>
      [text.indexOf(name), text.lastIndexOf(name)].map((at) => `${text.slice(0, at)} ${text.slice(at + name.length)}`),
    );
}
