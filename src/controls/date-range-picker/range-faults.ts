import { sayDateRange } from '../../messages/sections/date-ranges.js';
import type { Faults } from '../base/value/faults.js';
import type { Wording } from '../base/wording.js';
import { findDateFaults, type DayRules } from '../date-picker/date-faults.js';
import { toDate } from '../date-picker/day.js';
import { nameSide } from './range-format.js';
import { daysOf, SIDES, type RangeTexts, type Side } from './range-value.js';

export interface RangeFaults extends Faults {
  /** The box that is wrong, unless both are. */
  side?: Side;
}

/** The first thing that is wrong with a range: in the first box, in the second, or between them. */
export function findRangeFaults(
  texts: RangeTexts,
  isRequired: boolean,
  rules: DayRules,
  wording: Wording,
): RangeFaults | undefined {
  const { locale, label } = wording;
  if (!texts.start.trim() && !texts.end.trim()) {
    return isRequired ? findDateFaults('', true, rules, wording) : undefined;
  }

  const days = daysOf(texts);
  const isIncomplete = !days.start || !days.end;
  const shared = { badInput: isIncomplete, valueMissing: isIncomplete && isRequired };
  for (const side of SIDES) {
    const own = findDateFaults(texts[side], false, rules, { locale, label: nameSide(side, { locale, label }) });
    if (own.validationMessage) return { ...own, side, validity: { ...own.validity, ...shared } };
  }
  if (isIncomplete) {
    const side = days.start ? 'end' : 'start';
    return { side, validity: shared, validationMessage: sayDateRange(`${side}DateMissing`, locale, { label }) };
  }
  if (days.start <= days.end) return undefined;
  const validationMessage = sayDateRange('endBeforeStart', locale, { label, start: toDate(days.start) });
  return { side: 'end', validity: { rangeUnderflow: true }, validationMessage };
}
