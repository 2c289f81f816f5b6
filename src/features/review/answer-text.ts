// How one field's value reads.
import { isFile } from '../../element/any-window.js';
import { isCheckable } from '../../element/is-checkable.js';
import { languageOf } from '../../element/language.js';
import { keyOf, labelOf } from '../../element/option-key.js';
import { matches } from '../../element/selecting.js';
import { textOf } from '../../element/value-text.js';
import { controlsOf, type FieldState } from '../../extend/index.js';
import { writeSize } from '../../messages/file-size.js';
import { sayReview } from '../../messages/sections/review.js';
import { isEqual, isRecord } from '../../model/compare.js';
import { maskOf } from './secrets.js';
import { writeTyped } from './typed-text.js';

/** A control or an option, native or from any library, which may lack any of these members. */
export type AnyControl = HTMLElement &
  Partial<Pick<HTMLInputElement, 'type' | 'value' | 'checked' | 'labels' | 'readOnly'>> & {
    answerText?: unknown;
    text?: string;
    selectedOptions?: Iterable<AnyControl>;
  };

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

export function wordsIn(node?: Node | null): string {
  return tidy(node?.textContent ?? '');
}

/** The `label` of a step, an option or another library's control, even one that is not defined yet. */
export function ownLabelOf(element: Element & { label?: unknown }): string {
  return typeof element.label === 'string' ? element.label : (element.getAttribute('label') ?? '');
}

/** Our controls whose value may be an option's object. */
const WITH_OBJECTS = 'lumeo-select,lumeo-radio-group,lumeo-checkbox-group';

function optionLabel(option: AnyControl): string {
  const [label] = option.labels ?? [];
  const [namer] = option.ariaLabelledByElements ?? [];
  // A card's second line is no part of its name.
  const nodes = [...(label ?? option).childNodes].filter((node) => (node as Element).slot !== 'description');
  const words = nodes.map((node) => (node.nodeType === Node.COMMENT_NODE ? '' : node.textContent)).join('');
  return ownLabelOf(option) || tidy(words) || option.ariaLabel || wordsIn(namer) || textOf(option.value);
}

/** The options, or the one that stands for a value, that a select or a group has chosen. */
function chosenOptions(control: AnyControl, values: unknown[]): AnyControl[] {
  if (control.selectedOptions) return [...control.selectedOptions];
  const texts = values.filter((value) => !isRecord(value)).map(textOf);
  const isChosen = ({ value }: AnyControl): boolean =>
    value != null && (isRecord(value) ? values.some((each) => isEqual(each, value)) : texts.includes(textOf(value)));
  return [...control.querySelectorAll<AnyControl>('*')].filter(isChosen);
}

/** The labels of the chosen options, and then those of the values that have no option. */
function choiceLabels(control: AnyControl, values: unknown[]): string[] {
  const ticked = [...control.querySelectorAll<AnyControl>(':state(checked):not([name])')];
  const options = [...(control.selectedOptions ?? ticked)];
  const keys = new Set(options.map(({ value }) => keyOf(value, control)));
  const others = values.filter((value) => !keys.has(keyOf(value, control)));
  const labels = options.filter((option) => !option.matches(':state(checked):disabled')).map(optionLabel);
  return [...labels, ...others.map((value) => (isRecord(value) && labelOf(value)) || keyOf(value, control))];
}

/** Adds a unit or a currency sign that the control shows in its box. */
function withAffixes(control: AnyControl, text: string): string {
  const [prefix, suffix] = ['prefix', 'suffix'].map((slot) =>
    wordsIn(control.querySelector(`[slot=${slot}]:not(a,button,lumeo-button,[aria-hidden=true])`)),
  );
  return text && `${prefix} ${text} ${suffix}`.trim();
}

function valueText(control: AnyControl, value: unknown, locale: string): string {
  if (isFile(value)) return `${value.name} (${writeSize(value.size, locale, 'ceil')})`;
  // The model may have a Date or a timestamp, of which the control shows a part.
  const showsMoment = /^(date|time|month|week)/.test(control.type!) && typeof control.value === 'string';
  if (showsMoment && control.value) return writeTyped(control.type!, control.value, locale);
  if (value instanceof Date) return writeTyped('date', textOf(value), locale);
  if (typeof value === 'object') return sayReview('reviewProvided', locale);
  // A number's text has the zeros that its value has lost.
  const text = typeof value === 'number' ? control.value || value : value;
  return writeTyped(control.type ?? '', `${text}`, locale);
}

function shownText(field: FieldState, controls: readonly AnyControl[], locale: string): string {
  const [control] = controls;
  if (isCheckable(control)) {
    const isChoice = control.type === 'radio' || Array.isArray(field.value);
    if (!isChoice) return sayReview(control.checked ? 'reviewYes' : 'reviewNo', locale);
    const ticked = controls.filter((each) => each.checked && !each.matches(':disabled'));
    return ticked.map(optionLabel).join('\n');
  }
  if (matches(control, 'lumeo-output')) return control.text ?? '';
  const values = [field.value].flat().filter((value) => value != null && value !== '');
  // Their boxes also hold text that cannot be read, and so is no value.
  if (matches(control, values.length ? 'lumeo-number-input' : 'lumeo-number-input,lumeo-date-picker')) {
    return withAffixes(control, control.shadowRoot?.querySelector('input')?.value ?? '');
  }
  if (!values.length) return '';
  if (matches(control, WITH_OBJECTS)) return choiceLabels(control, values).join('\n');
  const options = chosenOptions(control, values);
  if (options.length) return options.map(optionLabel).join('\n');
  return withAffixes(control, values.map((value) => valueText(control, value, locale)).join('\n'));
}

/** A field's value as its control shows it, with a line for each of several. It is empty if there is no answer. */
export function answerTextOf(field: FieldState): string {
  const controls: readonly AnyControl[] = controlsOf(field);
  const [control] = controls;
  if (!control) return '';
  const { answerText } = control;
  const text = typeof answerText === 'string' ? answerText : shownText(field, controls, languageOf(control));
  return text && (maskOf(control, text) ?? text).trim();
}
