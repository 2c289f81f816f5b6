import type { Field } from '../../controller/field.js';
import { fillTemplate } from '../../messages/catalogue.js';
import { humanize, wordFinding } from '../../messages/finding.js';
import { sayForm } from '../../messages/sections/form.js';
import type { ControlBinding } from '../binding/control-binding.js';
import { groupLabelOf } from '../binding/control-label.js';
import type { FormScope } from '../binding/form-scope.js';
import { destinationOf } from './focus.js';
import { rowNamesOf } from './row-names.js';

/** Chinese and Thai have no spaces, and Arabic joins small words on. None has capitals. A Hindi vowel is a mark on a letter. */
const BETWEEN_WORDS = /[^\p{L}\p{M}\p{N}]+|(\p{Lo}\p{M}*)/u;
const ENDS_A_SENTENCE = /[?!？؟]$/;

const spacedWords = (text: string): string => ` ${text.toLowerCase().split(BETWEEN_WORDS).filter(Boolean).join(' ')} `;

/** Puts a name before a message that does not have it already. */
export function withName(text: string, name: string | undefined, locale: string): string {
  if (!name || spacedWords(text).includes(spacedWords(name))) return text;
  const params = { label: name, message: text };
  return ENDS_A_SENTENCE.test(name)
    ? fillTemplate('{label} {message}', locale, params)
    : sayForm('namedMessage', locale, params);
}

function nameOfSubject({ places }: FormScope, field: Field, text: string): string | undefined {
  const { path, binding, findings } = field;
  if (binding) return binding.label || humanize(path);
  if (!path) return findings.find((finding) => wordFinding(finding, field) === text)?.subject;
  const labels = places.at(path).map((place) => (place as { label?: string }).label);
  return labels.find(Boolean) || humanize(path);
}

const groupOf = ({ binding }: Field): string => (binding ? groupLabelOf((binding as ControlBinding).controls[0]) : '');

/** By label, the legends that it stands under. Each search for controls makes a new array of fields, and so a new entry. */
const groupsByFields = new WeakMap<readonly Field[], Map<unknown, Set<string>>>();

function groupsByLabel(fields: readonly Field[]): Map<unknown, Set<string>> {
  if (groupsByFields.has(fields)) return groupsByFields.get(fields)!;
  const groups = new Map<unknown, Set<string>>();
  for (const field of fields) {
    const { label } = field.binding!;
    groups.set(label, (groups.get(label) ?? new Set<string>()).add(groupOf(field)));
  }
  groupsByFields.set(fields, groups);
  return groups;
}

/** The legend that tells a control from another with its label, as with the postcodes of two addresses. */
function nameOfGroup({ state }: FormScope, field: Field): string | undefined {
  const group = groupOf(field);
  const groups = group ? groupsByLabel(state.fields.bound).get(field.binding!.label) : undefined;
  return groups && groups.size > 1 ? group : undefined;
}

/**
 * A field's message as it reads away from its control: "Lines, row 2: Product: This field is required."
 * A name that the message has already is not repeated.
 */
export function namedText(field: Field, text: string): string {
  const scope = field.host as FormScope;
  const rows = rowNamesOf(scope.state.fields, field, destinationOf(scope, field)?.focusTarget);
  const isWholeRow = !field.binding && rows.length > 0 && field.path.endsWith(']');
  const around = rows.length ? rows : [nameOfGroup(scope, field)];
  const names = isWholeRow ? rows : [nameOfSubject(scope, field, text), ...around];
  return names.reduce<string>((named, name) => withName(named, name, field.locale), text);
}
