// The `ui:` settings of react-jsonschema-form that a generated form follows.
import { isRecord } from '../../../model/compare.js';
import { flagSetting, isText, textSetting, type Setting } from './settings.js';
import type { UiHint } from './ui-schema.js';

/** The widgets whose control has another name. A widget goes by an alias, or by the name of its component. */
const WIDGETS_OF_CONTROL = Object.entries({
  text: ['TextWidget', 'hostname', 'ipv4', 'ipv6'],
  textarea: ['TextareaWidget'],
  password: ['PasswordWidget'],
  email: ['EmailWidget'],
  url: ['URLWidget', 'uri'],
  color: ['ColorWidget'],
  number: ['UpDownWidget', 'updown'],
  slider: ['RangeWidget', 'range'],
  rating: ['RatingWidget'],
  date: ['DateWidget', 'AltDateWidget', 'alt-date'],
  'date-time-picker': ['DateTimeWidget', 'AltDateTimeWidget', 'datetime', 'date-time', 'iso-date-time', 'alt-datetime'],
  'time-picker': ['TimeWidget', 'time', 'iso-time'],
  checkbox: ['CheckboxWidget'],
  checkboxes: ['CheckboxesWidget'],
  radio: ['RadioWidget'],
  select: ['SelectWidget'],
  file: ['FileWidget', 'files', 'data-url'],
  hidden: ['HiddenWidget'],
});

function hintOfWidget(widget: string): UiHint {
  const control = WIDGETS_OF_CONTROL.find(([, widgets]) => widgets.includes(widget))?.[0] ?? widget;
  return control === 'hidden' ? { hidden: true } : { control };
}

const isTextList = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);

function hintOfEnumNames(names: unknown): UiHint | undefined {
  if (isTextList(names)) return { optionLabels: [...names] };
  if (!isRecord(names) || !isTextList(Object.values(names))) return undefined;
  // Without a prototype, an option such as "constructor" finds no label that it was not given.
  return { optionLabels: Object.assign(Object.create(null), names) };
}

export const RJSF_SETTINGS: ReadonlyMap<string, Setting> = new Map(
  Object.entries<Setting>({
    widget: textSetting(hintOfWidget),
    inputType: textSetting(hintOfWidget),
    title: {
      // A blank title is a way to hide a label, but messages and screen readers need one.
      expected: 'text that can be a label',
      toHint: (title) => (isText(title) && title.trim() ? { title } : undefined),
    },
    description: textSetting((description) => ({ description })),
    help: textSetting((help) => ({ help })),
    placeholder: textSetting((placeholder) => ({ placeholder })),
    autocomplete: textSetting((autocomplete) => ({ autocomplete })),
    disabled: flagSetting((disabled) => ({ disabled })),
    readonly: flagSetting((readOnly) => ({ readOnly })),
    order: { expected: 'a list of names', toHint: (order) => (isTextList(order) ? { order: [...order] } : undefined) },
    enumNames: { expected: 'a list or an object of texts', toHint: hintOfEnumNames },
  }),
);
