import { pageWide } from '../../model/page-wide.js';
import type { FieldSchema } from '../../validation/json-schema/schema.js';

/** What a renderer is told about its field. */
export interface RendererContext {
  /** The field's path when it is made. In a list it changes as rows move. */
  name: string;
  label: string;
  /** With `$ref`, `allOf` and hints merged in. */
  schema: FieldSchema;
}

/** Makes a control. The form names it, and puts it in a field with the label and help text. */
export type Renderer = (context: RendererContext) => HTMLElement;

/** A name to match a field's control hint, data type or format, or a test of its schema. */
export type RendererMatch = string | ((schema: FieldSchema) => boolean);

interface Renderers {
  /** The latest comes first. */
  all: [RendererMatch, Renderer][];
  /** Each generated form on the page listens for a new renderer. */
  listeners: Set<() => void>;
}

// Shared by the whole page, as a form may come from another copy of the library than its renderer.
export const renderers: Renderers = pageWide<Renderers>('renderers', {
  all: [],
  listeners: new Set(),
});

/** Gives generated forms a control of your own, also those already on the page. The latest match wins. */
export function registerRenderer(match: RendererMatch, render: Renderer): void {
  const isMatch = typeof match === 'string' || typeof match === 'function';
  if (!isMatch || typeof render !== 'function') {
    throw new TypeError('registerRenderer needs a name or a test, and a function that makes a control.');
  }
  renderers.all.unshift([match, render]);
  for (const listener of renderers.listeners) listener();
}

export function rendererFor(schema: FieldSchema): Renderer | undefined {
  const name = schema['x-control'] ?? schema['x-data-type'] ?? schema.format;
  const matches = (match: RendererMatch): boolean => (typeof match === 'string' ? match === name : match(schema));
  const [, renderer] = renderers.all.find(([match]) => matches(match)) ?? [];
  return renderer;
}
