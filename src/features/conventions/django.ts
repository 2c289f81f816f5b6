import type { Convention, PostedList } from './convention.js';
import { writeBookkeeping } from './bookkeeping.js';

const MANAGEMENT_FIELD = /^-(TOTAL|INITIAL|MIN_NUM|MAX_NUM)_FORMS$/;

/** The key is an index, or a template's placeholder such as `__prefix__`. */
const KEY_AND_FIELD = /^-(\d+|__\w+?__|[A-Z_]+(?=-))(?:-(.*)|$)/s;

/** A field with a callable default posts what it started with, under its own name with this before it. */
const INITIAL = 'initial-';

function countIn({ prefix, control }: PostedList, field: string): number | undefined {
  const count = parseInt(control(`${prefix}-${field}_FORMS`)?.value ?? '');
  return count >= 0 ? count : undefined;
}

/** A formset. Its forms below `INITIAL_FORMS` are stored, and the others follow them without a gap. */
export const django: Convention = {
  deletion: {
    field: 'DELETE',
    value: 'on',
    isOn: (value) => !/^(|false|0)$/i.test(value),
    howToAllow: 'Give the formset can_delete=True, and render DELETE in each row.',
  },
  orderField: 'ORDER',
  skipsUnchangedRows: true,
  rowName: (prefix, key) => `${prefix}-${key}`,
  fieldName: (rowName, field) => (field ? `${rowName}-${field}` : rowName),
  idOf: (rowName) => rowName,

  split(prefix, name) {
    const [, key, field] = (name.startsWith(prefix) && KEY_AND_FIELD.exec(name.slice(prefix.length))) || [];
    return key ? { key, rest: field ? `.${field}` : '' } : undefined;
  },

  keepsKey: (list, key) => +key < countIn(list, 'INITIAL')!,

  isManagement: (prefix, name) => name.startsWith(prefix) && MANAGEMENT_FIELD.test(name.slice(prefix.length)),
  keyOfNote: (prefix, name) => django.split(INITIAL + prefix, name)?.key,

  findMistake(list) {
    if (countIn(list, 'TOTAL') !== undefined && countIn(list, 'INITIAL') !== undefined) return undefined;
    const { prefix } = list;
    return `the form lacks ${prefix}-TOTAL_FORMS or ${prefix}-INITIAL_FORMS. Render {{ formset.management_form }} in it, and give the list the formset's prefix as its name.`;
  },

  limits: (list) => ({ min: countIn(list, 'MIN_NUM'), max: countIn(list, 'MAX_NUM') }),

  count(list, keys) {
    const total = Math.max(countIn(list, 'INITIAL') ?? 0, ...keys.map((key) => +key + 1));
    writeBookkeeping(list.control(`${list.prefix}-TOTAL_FORMS`), `${total}`);
  },
};
