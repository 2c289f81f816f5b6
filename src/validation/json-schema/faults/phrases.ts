// The parts of a message that name values or fields.
import { intlLocales } from '../../../messages/language-tag.js';
import { matchLanguage } from '../../../messages/match-language.js';
import { sayGenerated } from '../../../messages/sections/generated.js';
import { isolate, mayChangeDirection } from '../../../messages/text-direction.js';
import { nameOfChoice } from '../constants.js';
import { fieldName, type Phrase } from '../catalogue-finding.js';
import type { Schema } from '../schema.js';
import { textOf } from '../value-text.js';
import { childPath, type Visit } from './visit.js';

function listOf(type: Intl.ListFormatType, phrases: Phrase[]): Phrase {
  return (wording) => {
    const format = new Intl.ListFormat(intlLocales(wording.locale), { type });
    const items = phrases.map((phrase) => phrase(wording));
    const plain = format.format(items);
    if (!mayChangeDirection(plain)) return plain;
    // Each by itself, or two neighbours that run the other way would change places.
    const { isRightToLeft } = matchLanguage(wording.locale);
    return format.format(items.map((item) => isolate(item, isRightToLeft)));
  };
}

/** "A, B and C" */
export const all = (phrases: Phrase[]): Phrase => listOf('conjunction', phrases);

/** "A, B or C" */
export const either = (phrases: Phrase[]): Phrase => listOf('disjunction', phrases);

/** "A, B, C" */
export function series(phrases: Phrase[]): Phrase {
  return (wording) => phrases.map((phrase) => phrase(wording)).join(', ');
}

export function propertyName(owner: Visit, key: string): Phrase {
  return (wording) => fieldName(childPath(owner, key), wording);
}

/** A value by the name that one of the flat schemas gives it, or else as it is written. */
export function valueName(flats: Schema[], value: unknown): Phrase {
  return ({ locale }) => {
    const name = flats.map((flat) => nameOfChoice(flat, value)).find(Boolean);
    if (name) return name;
    if (typeof value === 'boolean') return sayGenerated(value ? 'answerYes' : 'answerNo', locale);
    return textOf(value) || sayGenerated('kindNothing', locale);
  };
}
