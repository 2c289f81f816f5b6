import { splitAtBrackets, type Convention } from './convention.js';

/** Nested attributes. Any keys would do, so new rows take the lowest that are free, as when Rails renders them. */
export const rails: Convention = {
  deletion: {
    field: '_destroy',
    value: '1',
    isOn: (value) => !/^(|0|f|false|off)$/i.test(value),
    howToAllow: 'Give accepts_nested_attributes_for allow_destroy: true, and render _destroy in each row.',
  },
  orderField: 'position',
  storesEmptyPlace: true,
  rowName: (prefix, key) => `${prefix}[${key}]`,
  fieldName: (rowName, field) => rowName + field.replace(/^[^.[]+|\.[^.[]+/g, (step) => `[${step.replace('.', '')}]`),
  split: splitAtBrackets,
  idOf: (rowName) => rowName.replace(/]\[|[^-\w:.]/g, '_').replace(/_$/, ''),
  keepsKey: ({ prefix, control }, key) => !!control(`${prefix}[${key}][id]`)?.value,
};
