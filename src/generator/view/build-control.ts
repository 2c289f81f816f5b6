import { create } from '../../element/create.js';
import { childOf } from '../../model/access.js';
import { hasParts, isEqual } from '../../model/compare.js';
import { textOf } from '../../validation/json-schema/value-text.js';
import { KINDS_WITH_OPTIONS, type Choice, type ControlPlan } from '../plan/control-plan.js';
import { createLumeo } from './create-lumeo.js';
import { holdDataUrls } from './data-url.js';
import { buildJsonBox } from './json-box.js';
import { canUse } from './late-controls.js';
import { markForTranslation } from './translated-text.js';
import { HIDDEN_VALUE, LOCAL_DATE_TIME, TIME_OF_DAY, useConverter, type ValueConverter } from './value-converter.js';

/** Each kind's element. Any other kind is a `<lumeo-input>` of that type. */
const ELEMENT_OF_KIND: Record<string, string | undefined> = {
  textarea: 'textarea',
  password: 'password-input',
  number: 'number-input',
  date: 'date-picker',
  checkbox: 'checkbox',
  switch: 'switch',
  select: 'select',
  combobox: 'combobox',
  radio: 'radio-group',
  checkboxes: 'checkbox-group',
  file: 'file-upload',
  output: 'output',
  percent: 'number-input',
  otp: 'otp-input',
  mask: 'mask-input',
  phone: 'phone-input',
  'time-picker': 'time-picker',
  'date-time-picker': 'date-time-picker',
  'date-range': 'date-range-picker',
  slider: 'slider',
  rating: 'rating',
  tags: 'tag-input',
  signature: 'signature-pad',
};

/** These show the label themselves. */
export const isCheckable = (kind?: string): boolean => kind === 'checkbox' || kind === 'switch';

export function buildControl(plan: ControlPlan, label: string, defaultValue: unknown): HTMLElement {
  const { attributes, choices } = plan;
  // The phone input carries a large table, so no bundle brings it unasked.
  const kind = plan.kind === 'phone' && !canUse('lumeo-phone-input') ? 'tel' : plan.kind;
  if (kind === 'hidden') {
    const input = create('input', { type: 'hidden' });
    useConverter(input, defaultValue, HIDDEN_VALUE);
    return input;
  }

  if (kind === 'json') return buildJsonBox(defaultValue);

  const ownElement = ELEMENT_OF_KIND[kind];
  const control = createLumeo(ownElement ?? 'input');
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null) control.setAttribute(name, `${value}`);
  }

  if (kind === 'readonly') {
    // Not `disabled`, as the value would then not be sent.
    control.setAttribute('readonly', '');
    useConverter(control, defaultValue, readOnlyText(choices));
  } else if (plan.holdsDataUrls) {
    holdDataUrls(control, attributes.multiple !== undefined, defaultValue);
  } else if (isCheckable(kind)) {
    control.toggleAttribute('checked', defaultValue === true);
    control.append(label);
  } else if (choices && KINDS_WITH_OPTIONS.includes(kind)) {
    if (kind === 'select' && attributes.multiple === undefined)
      control.append(buildBlankOption(attributes.placeholder));
    const chosen = [defaultValue].flat();
    for (const choice of choices) control.append(buildOption(kind, choice, chosen.includes(choice.value)));
    if (choices.some(({ value }) => hasParts(value))) useConverter(control, defaultValue, choiceAsJson(choices));
  } else if (kind !== 'output') {
    if (!ownElement) control.setAttribute('type', kind);
    if (kind === 'datetime-local' || kind === 'date-time-picker') useConverter(control, defaultValue, LOCAL_DATE_TIME);
    else if (kind === 'time' || kind === 'time-picker') useConverter(control, defaultValue, TIME_OF_DAY);
    // Without the attribute a slider would start in the middle, with an answer that nobody gave.
    else if (defaultValue != null || kind === 'slider') control.setAttribute('value', defaultText(kind, defaultValue));
  }
  return control;
}

/** A default as the control's `value` attribute spells it. */
function defaultText(kind: string, value: unknown): string {
  if (kind === 'date-range') return ['start', 'end'].map((key) => textOf(childOf(value, key))).join('/');
  return kind === 'slider' || kind === 'tags' ? [value].flat().map(textOf).join() : textOf(value);
}

/** Shows a choice by its label, and a list with commas. */
function readOnlyText(choices: Choice[] = []): ValueConverter {
  const labelOf = (value: unknown): string => choices.find((choice) => choice.value === value)?.label ?? textOf(value);
  return { toText: (value) => [value].flat().map(labelOf).join(', ') };
}

function choiceAsJson(choices: Choice[]): ValueConverter {
  return {
    // The keys of an equal object may be in another order.
    toText: (value) => textOf(choices.find((choice) => isEqual(choice.value, value))?.value),
    fromText: (text) => choices.find((choice) => textOf(choice.value) === text)?.value,
  };
}

function buildBlankOption(placeholder: unknown): HTMLElement {
  const option = create('option', { value: '' }, `${placeholder ?? ''}`);
  return placeholder ? option : markForTranslation(option, 'chooseOne');
}

function buildOption(kind: string, { value, label }: Choice, isChosen: boolean): HTMLElement {
  const attributes: Record<string, string> = { value: textOf(value) };
  let option: HTMLElement;
  if (kind === 'select' || kind === 'combobox') {
    if (isChosen) attributes.selected = '';
    option = create('option', attributes, label);
  } else {
    if (isChosen) attributes.checked = '';
    option = createLumeo(kind === 'radio' ? 'radio' : 'checkbox', attributes, label);
  }
  const isUnlabelledBoolean = typeof value === 'boolean' && label.toLowerCase() === `${value}`;
  if (isUnlabelledBoolean) markForTranslation(option, value ? 'answerYes' : 'answerNo');
  return option;
}
