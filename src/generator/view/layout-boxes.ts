// Pairs each part of a layout with its element.
import { create, setAttribute } from '../../element/create.js';
import { stepOfKey } from '../../validation/json-schema/key-steps.js';
import { placedKeys, type Layout, type UiRule } from '../plan/ui-schema/ui-schema.js';
import { createLumeo } from './create-lumeo.js';

export interface Box {
  kind: Layout['kind'];
  /** A column needs none, unless it is a cell of a row. */
  element?: Element;
  /** Only a field has one. */
  path?: string;
  /** The layout does not name this field. It is there because it must show, so no rule applies to it. */
  isUnnamed?: boolean;
  rule?: UiRule;
  children: Box[];
}

type Container = Exclude<Layout, { kind: 'field' }>;

const pathOf = (keys: string[]): string => keys.map(stepOfKey).join('.');

/** The elements that a box puts into its parent. */
export function elementsOf(box: Box): Element[] {
  return box.element ? [box.element] : box.children.flatMap(elementsOf);
}

/** The box and all the boxes in it, outer ones first. */
export function boxesIn(box: Box): Box[] {
  return [box, ...box.children.flatMap(boxesIn)];
}

/** One pairing of a layout with fields. It moves no node. */
export class LayoutBoxes {
  readonly root: Box;
  /** The elements that are not fields, each by an id that does not depend on the fields in it or beside it. */
  readonly containers = new Map<string, Element>();
  readonly #oldContainers?: ReadonlyMap<string, Element>;
  /** By the path of a field that the layout names: its box, and those of the fields that go with it. */
  readonly #fieldBoxes = new Map<string, Box[]>();

  constructor(layout: Layout, fields: ReadonlyMap<string, Element>, old?: LayoutBoxes) {
    this.#oldContainers = old?.containers;
    const loose = this.#groupFields(layout, fields);
    this.root = { kind: 'column', children: [...loose, ...this.#boxesOf([layout], '', false)] };
  }

  /** A field that the layout does not name goes with the named one before it, or else with the first. Gives the rest. */
  #groupFields(layout: Layout, fields: ReadonlyMap<string, Element>): Box[] {
    const named = new Set(placedKeys(layout).map(pathOf));
    let boxes: Box[] = [];
    for (const [path, element] of fields) {
      if (named.has(path)) {
        if (this.#fieldBoxes.size) boxes = [];
        this.#fieldBoxes.set(path, boxes);
      }
      boxes.push({ kind: 'field', element, path, children: [] });
    }
    return this.#fieldBoxes.size ? [] : boxes;
  }

  #boxesOf(layouts: Layout[], parentId: string, isInRow: boolean): Box[] {
    const counts = new Map<string, number>();
    return layouts.flatMap((layout) => {
      if (layout.kind === 'field') return this.#takeFields(pathOf(layout.keys), layout.rule);
      const name = JSON.stringify([layout.kind, wordsOf(layout)]);
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      const id = `${parentId}${name}${count}`;
      const { kind, rule } = layout;
      const element = kind === 'column' && !isInRow ? undefined : this.#containerFor(layout, id, count);
      const children = kind === 'text' ? [] : this.#boxesOf(layout.children, id, kind === 'row');
      return { kind, element, rule, children };
    });
  }

  /** An element can be in only one place, so a second mention of a field gets nothing. */
  #takeFields(path: string, rule?: UiRule): Box[] {
    const boxes = this.#fieldBoxes.get(path) ?? [];
    this.#fieldBoxes.delete(path);
    return boxes.map((box) => (box.path === path ? { ...box, rule } : { ...box, isUnnamed: true }));
  }

  #containerFor(layout: Container, id: string, count: number): Element {
    const element = this.#oldContainers?.get(id) ?? createContainer(layout, count);
    this.containers.set(id, element);
    return element;
  }
}

function wordsOf(layout: Container): string {
  if (layout.kind === 'text') return layout.text;
  return ('label' in layout && layout.label) || '';
}

/** `count` tells apart the steps that have the same label. */
function createContainer(layout: Container, count: number): Element {
  const words = wordsOf(layout);
  const attributes = { 'data-lumeo-layout': layout.kind };
  switch (layout.kind) {
    case 'text':
      return create('p', attributes, words);
    case 'group':
      return create('fieldset', attributes, ...(words ? [create('legend', {}, words)] : []));
    case 'steps':
      return createLumeo('form-steps');
    case 'step': {
      const step = createLumeo('form-step', { label: words });
      setAttribute(step, 'name', !!words && (count > 1 ? `${words} (${count})` : words));
      return step;
    }
    default:
      return create('div', attributes);
  }
}
