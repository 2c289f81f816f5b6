import type { Field } from '../../controller/field.js';
import { humanize, wordFinding } from '../../messages/finding.js';
import { sayForm } from '../../messages/sections/form.js';
import type { FormScope } from '../binding/form-scope.js';
import { destinationOf } from './focus.js';
import { rowNamesOf } from './row-names.js';

/** Chinese and Japanese have no spaces, and Arabic joins small words on. None of them has capitals. */
const BETWEEN_WORDS = /[^\p{L}\p{N}]+|(\p{Lo})/u;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;
const ENDS_A_SENTENCE = /[?!？؟]$/;

const spacedWords = (text: string): string => ` ${text.toLowerCase().split(BETWEEN_WORDS).filter(Boolean).join(' ')} `;

function withName(text: string, name: string | undefined, locale: string): string {
  if (!name || spacedWords(text).includes(spacedWords(name))) return text;
  // Isolated, as a Latin name beside a Latin word of an Arabic message would swap places with it.
  const [label, message] = [name, text].map((part) => (RIGHT_TO_LEFT.test(name + text) ? `\u2068${part}\u2069` : part));
  return ENDS_A_SENTENCE.test(name) ? `${label} ${message}` : sayForm('namedMessage', locale, { label, message });
}

function nameOfSubject({ places }: FormScope, field: Field, text: string): string | undefined {
  const { path, binding, findings } = field;
  if (binding) return binding.label || humanize(path);
  if (!path) return findings.find((finding) => wordFinding(finding, field) === text)?.subject;
  const labels = places.at(path).map((place) => (place as { label?: string }).label);
  return labels.find(Boolean) || humanize(path);
}

/**
 * A field's message as it reads away from its control: "Lines, row 2: Product: This field is required."
 * A name that the message has already is not repeated.
 */
export function namedText(field: Field, text: string): string {
  const scope = field.host as FormScope;
  const rows = rowNamesOf(scope.state.fields, field, destinationOf(scope, field)?.focusTarget);
  const isWholeRow = !field.binding && rows.length > 0 && field.path.endsWith(']');
  const names = isWholeRow ? rows : [nameOfSubject(scope, field, text), ...rows];
  return names.reduce<string>((named, name) => withName(named, name, field.locale), text);
}
