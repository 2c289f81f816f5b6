import {
  comment,
  GLOBAL_ATTRIBUTES,
  importElements,
  LISTENER,
  listenersOf,
  members,
  settingsOf,
} from './declarations.js';

const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

/** The tags, each with its own props laid over those that the framework gives any element. */
function tags(elements, propsOf, wrap) {
  return elements
    .map((element) => `${comment(element.description)}'${element.tag}': ${wrap(element, members(propsOf(element)))};`)
    .join('\n');
}

/** JSX lets any name with a hyphen pass, so React needs none of these. */
const globalMembers = (...spellings) =>
  members(
    GLOBAL_ATTRIBUTES.flatMap((each) =>
      spellings.map((spell) => ({ ...each, name: spell(each.name), type: 'string' })),
    ),
  );

const OVERLAY = 'type Overlay<Base, Own> = Omit<Base, keyof Own> & Own;';

export function reactTypes(elements) {
  const propsOf = (element) => [...settingsOf(element), ...listenersOf(element, (name) => `on${name}`)];
  const wrap = ({ name, type }, own) =>
    `Overlay<HTMLAttributes<${name}> & Attributes & { ref?: Ref<${type.replace('<object>', '<any>')}> }, {\n${own}\n}>`;
  return `import type { Attributes, HTMLAttributes, Ref } from 'react';
${importElements(elements)}
${LISTENER}
${OVERLAY}
declare module 'react' {
namespace JSX {
interface IntrinsicElements {
${tags(elements, propsOf, wrap)}
}
}
}
`;
}

export function svelteTypes(elements) {
  const propsOf = (element) => [...settingsOf(element), ...listenersOf(element, (name) => `on${name}`)];
  return `import type { HTMLAttributes } from 'svelte/elements';
${importElements(elements)}
${LISTENER}
declare module 'svelte/elements' {
interface HTMLAttributes<T extends EventTarget> {
${globalMembers(String)}
}
interface SvelteHTMLElements {
${tags(elements, propsOf, ({ name }, own) => `Overlay<HTMLAttributes<${name}>, {\n${own}\n}>`)}
}
}
// Omit would drop every named attribute, since Svelte's type also has an index signature.
type Overlay<Base, Own> = { [Key in keyof Base as Exclude<Key, keyof Own>]: Base[Key] } & Own;
`;
}

/** What `v-model` may bind: whether it is ticked, or its value. */
function vueModel({ isControl, properties }) {
  const bound = ['checked', 'value'].map((name) => properties.find((each) => each.name === name)).find(Boolean);
  // An upload's `value` is only a file's name.
  const isUnbindable = properties.some(({ name }) => name === 'files') && !bound?.type.includes('File');
  if (!isControl || isUnbindable) return [];
  return [
    { name: 'modelValue', type: `${bound.type} | null` },
    { name: 'modelModifiers', type: "Partial<Record<'lazy' | 'number' | 'trim', boolean>>" },
    { name: 'onUpdate:modelValue', type: '((value: never) => unknown)' },
  ];
}

/** Vue's checker takes each tag for a component, and spells its attributes and events in camel case. */
export function vueTypes(elements) {
  const propsOf = (element) =>
    [...settingsOf(element), ...vueModel(element), ...listenersOf(element, (name) => `on-${name}`)].map((prop) => ({
      ...prop,
      name: camelCase(prop.name),
    }));
  const wrap = ({ name }, own) =>
    `new () => ${name} & { $props: Overlay<HTMLAttributes & PublicProps, {\n${own}\n}> & Globals }`;
  return `import type { HTMLAttributes, PublicProps } from 'vue';
${importElements(elements)}
${LISTENER}
${OVERLAY}
type Globals = { autofocus?: boolean | undefined; [name: \`data\${string}\`]: unknown };
declare module 'vue' {
// Vue's types lack it, and any element may need it to stand in one of ours.
interface HTMLAttributes { slot?: string | undefined }
interface HTMLAttributes {
${globalMembers(String, camelCase)}
}
interface GlobalComponents {
${tags(elements, propsOf, wrap)}
}
}
`;
}
