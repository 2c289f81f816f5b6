/** A control in a field, as an author would indent it. */
export function field(fieldAttributes, tag, attributes, children = []) {
  const content = children.length ? `${children.map((child) => `\n    ${child}`).join('')}\n  ` : '';
  const start = (name, rest) => `<${`${name} ${rest}`.trim()}>`;
  return `${start('lumeo-form-field', fieldAttributes)}\n  ${start(tag, attributes)}${content}</${tag}>\n</lumeo-form-field>`;
}

export const grid = (title, ...fields) => ({ title, layout: 'grid', markup: fields.join('\n') });

/** A control in each state that it has. `empty`, `filled` and `wrong` are its attributes in those states. */
export function states(tag, { empty = '', filled, wrong = empty, error, children, hasReadOnly = true }) {
  const one = (label, name, attributes) => field(label, tag, `name="${name}" ${attributes}`, children);
  return grid(
    'States',
    one('label="Empty"', 'empty', empty),
    one('label="Filled"', 'filled', filled),
    one('label="Required" required', 'required', empty),
    one(`label="Invalid" error="${error}"`, 'invalid', wrong),
    one('label="Disabled"', 'disabled', `${filled} disabled`),
    ...(hasReadOnly ? [one('label="Read-only"', 'fixed', `${filled} readonly`)] : []),
  );
}
