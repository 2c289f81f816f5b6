import { momentText } from '../../element/moment-text.js';
import { textOf } from '../../element/value-text.js';
import type { Conversions } from '../base/value/conversions.js';
import { isoTime } from './time.js';

/** Any value as text for a picker, with a `Date` or a timestamp on the person's own clock. */
export function givenText(value: unknown, picker: Element): string {
  return momentText(value, picker) || textOf(value);
}

/** A time picker holds text: a time, or whatever was given that is none, so that it can be shown. */
export function timeConversions(picker: Element): Conversions<string> {
  return {
    toModel: isoTime,
    fromModel: (model) => givenText(model, picker),
    toEntries: isoTime,
    toState: (text) => text,
    fromState: (text) => text,
  };
}
