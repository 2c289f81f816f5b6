import { defaultModelValue, modelValue } from '../../element/control-protocol.js';
import { create, setAttribute } from '../../element/create.js';
import { TAGS, type ControlPlan } from '../plan/control-plan.js';
import { textOf } from '../../validation/json-schema/schema.js';
import { worded } from './translated-text.js';

export const createLumeo = (
  tag: string,
  attributes?: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElement => create(`lumeo-${tag}` as 'div', attributes, ...children);

/** A moment as the person's own clock shows it, to the minute. */
function toLocalTime(value: unknown): string {
  const moment = new Date(textOf(value));
  return new Date(+moment - moment.getTimezoneOffset() * 60_000).toJSON()?.slice(0, 16) ?? '';
}

/** Makes a control show a value as other text. While the text stays the same, the model gets the very value back. */
function convert(
  control: HTMLElement,
  preset: unknown,
  show: (value: unknown) => string,
  read?: (text: string) => unknown,
): void {
  const input = control as HTMLInputElement;
  let given = preset;
  control.setAttribute('value', show(preset));
  Object.defineProperties(control, {
    [defaultModelValue]: { value: preset ?? null },
    [modelValue]: {
      get() {
        const text = input.value;
        return (text === show(given) ? given : text === show(preset) ? preset : read?.(text)) ?? null;
      },
      set: (value) => (input.value = show((given = value))),
    },
  });
}

export function buildControl({ kind, attributes, choices }: ControlPlan, label: string, preset: unknown): HTMLElement {
  const tag = TAGS[kind];
  const isTick = kind === 'checkbox' || kind === 'switch';
  if (kind === 'hidden') {
    const control = create('input', { type: kind });
    convert(control, preset, textOf, String);
    return control;
  }
  const control = createLumeo(tag ?? 'input');
  for (const [name, value] of Object.entries(attributes)) if (value != null) control.setAttribute(name, `${value}`);

  if (kind === 'readonly') {
    // Not a disabled control, whose value would not be sent.
    control.setAttribute(kind, '');
    const nameOf = (value: unknown): string => choices?.find(([choice]) => choice === value)?.[1] ?? textOf(value);
    convert(control, preset, (value) => [value].flat().map(nameOf).join(', '));
  } else if (isTick) {
    setAttribute(control, 'checked', preset === true && '');
    control.append(label);
  } else if (choices && /^(select|combobox|radio|checkboxes)$/.test(kind)) {
    const isMenu = kind === 'select' || kind === 'combobox';
    if (kind === 'select' && attributes.multiple === undefined) {
      const blank = create('option', { value: '' }, `${attributes.placeholder ?? ''}`);
      control.append(attributes.placeholder ? blank : worded(blank, 'chooseOne'));
    }
    for (const [value, name] of choices) {
      const own = {
        value: `${value}`,
        ...([preset].flat().includes(value) && { [isMenu ? 'selected' : 'checked']: '' }),
      };
      const option = isMenu
        ? create('option', own, name)
        : createLumeo(kind === 'radio' ? kind : 'checkbox', own, name);
      const isYesOrNo = typeof value === 'boolean' && name.toLowerCase() === `${value}`;
      control.append(isYesOrNo ? worded(option, value ? 'answerYes' : 'answerNo') : option);
    }
  } else {
    if (!tag) control.setAttribute('type', kind);
    if (kind === 'datetime-local') convert(control, preset, toLocalTime, (text) => new Date(text).toJSON());
    else if (kind === 'time')
      convert(
        control,
        preset,
        (time) => textOf(time).slice(0, 5),
        (text) => (text ? `${text}:00` : null),
      );
    else if (preset != null) control.setAttribute('value', textOf(preset));
  }
  return control;
}
