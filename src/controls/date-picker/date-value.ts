import { textOf } from '../../element/value-text.js';
import type { Conversions } from '../base/value/conversions.js';
import { isoDay } from './day.js';

/** A date picker holds text: a day as `YYYY-MM-DD`, or whatever was given that is no day, so that it can be shown. */
export const dateConversions: Conversions<string> = {
  toModel: (text) => isoDay(text) || null,
  fromModel: textOf,
  toEntries: isoDay,
  toState: (text) => text,
  fromState: (text) => text,
};
