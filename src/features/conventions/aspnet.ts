import { createHidden } from './bookkeeping.js';
import { splitAtBrackets, type Convention, type PostedList } from './convention.js';

/** Its value names a field whose number or date is not written in the request's culture. */
const INVARIANT = '__Invariant';

/** The model binder ignores letter case. */
const isIndex = (prefix: string, name: string): boolean => name.toLowerCase() === `${prefix}.index`.toLowerCase();

const usesIndex = ({ prefix, control }: PostedList): boolean =>
  !!(control(`${prefix}.Index`) ?? control(`${prefix}.index`));

/** A bound collection. Its keys count from 0 without a gap, unless `.Index` entries list them. */
export const aspnet: Convention = {
  rowName: (prefix, key) => `${prefix}[${key}]`,
  fieldName: (rowName, field) => rowName + field.replace(/^[^[]/, '.$&'),
  split: splitAtBrackets,
  idOf: (rowName) => rowName.replace(/[^-\w:]/g, '_'),
  keepsKey: usesIndex,

  kindOfValue(prefix, name) {
    if (isIndex(prefix, name)) return 'key';
    return name === INVARIANT ? 'name' : undefined;
  },

  keyOfNote(prefix, name, value) {
    if (isIndex(prefix, name)) return value;
    return name === INVARIANT ? splitAtBrackets(prefix, value)?.key : undefined;
  },

  complete(list, content, key) {
    const { prefix } = list;
    const inputs = [...content.querySelectorAll('input')];
    const index = inputs.find(({ name }) => isIndex(prefix, name));
    if (index) index.value = key;
    else if (usesIndex(list)) content.append(createHidden(`${prefix}.Index`, key));
    // Razor puts a checkbox's hidden twin at the end of the form, and so outside the template.
    for (const box of inputs.filter(({ type, value }) => type === 'checkbox' && value === 'true')) {
      if (!inputs.some((other) => other !== box && other.name === box.name))
        content.append(createHidden(box.name, 'false'));
    }
  },
};
