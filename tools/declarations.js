// The pieces that every framework's declaration file is made of.

/** Brings in the elements' classes, and with them the tag names and events that they add to the DOM's types. */
export function importElements(elements) {
  const imports = elements.map(({ name, path }) => `import type { ${name} } from '${path.replace('dist', '..')}';`);
  // Without an `export {}`, a declaration file exports all that it declares.
  return ["import type * as Lumeo from '../modules/entries/index.js';", ...imports, 'export {};'].join('\n');
}

export const comment = (text) => (text ? `/** ${text.replaceAll('*/', '*\\/')} */\n` : '');

/** Optional members. Of two with one name, the first counts. */
export function members(list) {
  const unique = list.filter(({ name }, index) => list.findIndex((other) => other.name === name) === index);
  return unique
    .map(({ name, type, description }) => `${comment(description)}'${name}'?: ${type} | undefined;`)
    .join('\n');
}

/** A property wins over the attribute of its name, as it does in the frameworks. */
export const settingsOf = ({ properties, attributes }) => [...properties, ...attributes];

/** A method's parameter may be narrowed, so a listener can name its own model, as in `LumeoChangeEvent<Order>`. */
export const LISTENER = "type Listener<Given> = { listen(event: Given): unknown }['listen'];";

/** Every other event of ours takes the model's type. */
const EVENTS_WITHOUT_MODEL = ['LumeoSubmitProgressEvent', 'LumeoStepChangeEvent'];

function eventType(text) {
  if (!text.startsWith('Lumeo')) return text;
  return EVENTS_WITHOUT_MODEL.includes(text) ? `Lumeo.${text}` : `Lumeo.${text}<object>`;
}

/** Props for the `lumeo-…` events. Each framework has types for the native ones already. */
export function listenersOf({ events }, nameFor) {
  return events
    .filter(({ name }) => name.startsWith('lumeo-'))
    .map(({ name, description, type: { text } }) => ({
      name: nameFor(name),
      description,
      type: `Listener<${eventType(text)}>`,
    }));
}

/** Any element in a form may have these, ours or not. */
export const GLOBAL_ATTRIBUTES = [
  {
    name: 'show-if',
    description: 'An expression. While it is false, the element is hidden and out of its Lumeo form.',
  },
  { name: 'disabled-if', description: 'An expression. While it is true, the controls in the element are disabled.' },
];
