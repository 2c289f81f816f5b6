// Completions and hover text for plain HTML and CSS, in the formats that VS Code and JetBrains IDEs read.
import { readFileSync } from 'node:fs';
import { GLOBAL_ATTRIBUTES } from './declarations.js';

/** The manifest gives these types by name only. */
const NAMED_KEYWORDS = { ValidateOn: ['blur', 'change', 'submit'] };

function keywordsOf({ text }) {
  const isUnion = /^'[^']*'( \| '[^']*')*$/.test(text);
  return isUnion ? text.match(/[^'| ]+/g) : NAMED_KEYWORDS[text];
}

const named = (list) => list.map(({ name, description }) => ({ name, description }));

/** The theme's tokens belong to no one element, so they come from the guide's tables and not from the manifest. */
function themeTokens() {
  const rows = readFileSync('docs/theming.md', 'utf8').matchAll(/^\| `(--lumeo-[\w-]+)` \| (.*?) \|/gm);
  return [...rows].map(([, name, description]) => ({ name, description }));
}

function cssPropertiesOf(elements) {
  const all = [...themeTokens(), ...elements.flatMap(({ cssProperties }) => named(cssProperties))];
  return [...new Map(all.map((property) => [property.name, property])).values()];
}

export function vsCodeHtmlData(elements) {
  const attribute = (each) => ({
    name: each.name,
    description: each.description,
    // "v" is the format's name for an attribute that takes no value.
    valueSet: each.text === 'boolean' ? 'v' : undefined,
    values: keywordsOf(each)?.map((name) => ({ name })),
  });
  const tags = elements.map(({ tag, description, attributes }) => ({
    name: tag,
    description: { kind: 'markdown', value: description },
    attributes: attributes.map(attribute),
  }));
  return { version: 1.1, tags, globalAttributes: GLOBAL_ATTRIBUTES };
}

export function vsCodeCssData(elements) {
  return { version: 1.1, properties: cssPropertiesOf(elements) };
}

export function webTypes(elements, { name, version }) {
  const attribute = (each) => ({
    name: each.name,
    description: each.description,
    value:
      each.text === 'boolean'
        ? { kind: 'no-value' }
        : { type: keywordsOf(each)?.map((word) => `'${word}'`) ?? (each.text === 'number' ? 'number' : 'string') },
  });
  const element = (each) => ({
    name: each.tag,
    description: each.description,
    attributes: each.attributes.map(attribute),
    slots: named(each.slots).map((slot) => ({ ...slot, name: slot.name || 'default' })),
    js: {
      properties: each.properties.map(({ name, description, text }) => ({ name, description, type: text })),
      events: named(each.events),
    },
    css: { parts: named(each.parts) },
  });
  return {
    name,
    version,
    'description-markup': 'markdown',
    'js-types-syntax': 'typescript',
    contributions: {
      html: { elements: elements.map(element), attributes: GLOBAL_ATTRIBUTES },
      css: { properties: cssPropertiesOf(elements) },
    },
  };
}
