import { readFileSync } from 'node:fs';

/** HTML takes a number for these, although their properties read as text. */
const NUMERIC_TEXT = ['min', 'max', 'step', 'maxSize', 'labelWidth'];

const withoutUndefined = (type) => type?.text.replace(/ \| undefined$/, '');

/** The type of what a template may pass for a property. */
function typeOf(element, { name, type, setterType }) {
  if (setterType) return setterType.text;
  const own = `${element.type}['${name}']`;
  if (withoutUndefined(type) === 'number') return `${own} | \`\${number}\``;
  return NUMERIC_TEXT.includes(name) ? `${own} | number` : own;
}

/** The same for an attribute that has no property, such as `draft-storage`. */
function typeOfAttribute(text) {
  if (text === 'number') return 'number | `${number}`';
  return text.startsWith("'") ? text : 'string';
}

function readElement(declaration, path) {
  const { name, tagName, description = '', members = [], attributes = [], events = [] } = declaration;
  const fields = members.filter(({ kind }) => kind === 'field');
  // A form's model is the author's to type.
  const isForm = fields.some((field) => field.name === 'controller');
  const element = { name, tag: tagName, description, path, type: isForm ? `${name}<object>` : name, events };
  const properties = fields
    .filter((field) => !field.readonly)
    .map((field) => ({
      name: field.name,
      description: field.description,
      type: typeOf(element, field),
      text: withoutUndefined(field.type),
    }));
  return {
    ...element,
    properties,
    attributes: attributes.map(({ name, fieldName, description, type }) => {
      const property = properties.find((each) => each.name === (fieldName ?? name));
      const text = withoutUndefined(type) ?? 'string';
      return {
        name,
        description: description ?? property?.description,
        type: property?.type ?? typeOfAttribute(text),
        text,
      };
    }),
    slots: declaration.slots ?? [],
    parts: declaration.cssParts ?? [],
    cssProperties: declaration.cssProperties ?? [],
    isControl: fields.some((field) => field.name === 'validity'),
  };
}

/** Every element in the manifest, with what a template may set on it. */
export function readElements() {
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  return modules.flatMap(({ path, declarations }) => declarations.map((each) => readElement(each, path)));
}
