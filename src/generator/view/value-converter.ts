// For controls whose text differs from the model's value, such as a local time that stands for a UTC one.
import { defaultModelValue, modelValue } from '../../element/control-protocol.js';
import { localDateTimeOf } from '../../validation/conversion/dates.js';
import { textOf } from '../../validation/json-schema/value-text.js';

export interface ValueConverter {
  toText(value: unknown): string;
  /** A read-only control needs none. */
  fromText?(text: string): unknown;
}

export const HIDDEN_VALUE: ValueConverter = { toText: textOf, fromText: String };

/** The model holds UTC. The control shows the person's own time, to the minute. */
export const LOCAL_DATE_TIME: ValueConverter = {
  toText: (value) => localDateTimeOf(new Date(textOf(value))),
  fromText: (text) => new Date(text).toJSON(),
};

/** The model holds seconds too. */
export const TIME_OF_DAY: ValueConverter = {
  toText: (value) => textOf(value).slice(0, 'hh:mm'.length),
  fromText: (text) => (text ? `${text}:00` : null),
};

const converted = new WeakSet<Element>();

export const markConverted = (control: Element): unknown => converted.add(control);

export const hasConverter = (control: Element): boolean => converted.has(control);

/**
 * Converting may lose something, such as the seconds.
 * So while the text is unchanged, the model keeps its exact value.
 */
export function useConverter(control: HTMLElement, defaultValue: unknown, { toText, fromText }: ValueConverter): void {
  const input = control as HTMLInputElement;
  let lastWritten = defaultValue;

  function read(): unknown {
    const text = input.value;
    if (text === toText(lastWritten)) return lastWritten;
    if (text === toText(defaultValue)) return defaultValue;
    return fromText?.(text);
  }

  function write(value: unknown): void {
    lastWritten = value;
    input.value = toText(value);
  }

  markConverted(control);
  control.setAttribute('value', toText(defaultValue));
  Object.defineProperties(control, {
    [defaultModelValue]: { value: defaultValue ?? null },
    [modelValue]: { get: () => read() ?? null, set: write },
  });
}
