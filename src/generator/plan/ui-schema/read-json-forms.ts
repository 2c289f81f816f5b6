// The dialect of JSON Forms: a tree of layouts, whose controls point at the schema's properties.
import type { Model } from '../../../model/access.js';
import { isRecord } from '../../../model/compare.js';
import { DEPTH_LIMIT } from '../../../validation/json-schema/schema-limits.js';
import { HintTree } from './hint-tree.js';
import { readRule } from './json-forms-rule.js';
import { EXPECTED_SCOPE, keysOfScope } from './json-forms-scope.js';
import { CONTROL_OPTIONS, LAYOUT_OPTIONS } from './json-forms-settings.js';
import type { Reading } from './reading.js';
import { isText, readSetting } from './settings.js';
import { placedKeys, type Layout, type StepLayout, type UiHint } from './ui-schema.js';

const KNOWN_TYPE = /^(Control|ListWithDetail|Label|VerticalLayout|HorizontalLayout|Group|Categorization|Category)$/;
const KNOWN_KEYS = ['type', 'scope', 'label', 'text', 'elements', 'options', 'rule'];

interface Position {
  pointer: string;
  /** The hints of the value that scopes start from. */
  hints: HintTree;
  /** From the options of the layouts around. */
  inherited: UiHint;
  /** It is in the `detail` of a list or an object, which has no layout of its own. */
  isInDetail: boolean;
}

export function readJsonForms(given: Model, reading: Reading): { hints: HintTree; layout?: Layout } {
  const hints = new HintTree();
  const layout = new ElementReader(reading).read(given, { pointer: '#', hints, inherited: {}, isInDetail: false });
  return { hints, layout };
}

class ElementReader {
  readonly #reading: Reading;
  readonly #placed = new Set<HintTree>();
  #hasSteps = false;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  read(element: Model, position: Position): Layout | undefined {
    const reading = this.#reading;
    const { pointer, isInDetail } = position;
    return reading.within(element, pointer, () => {
      this.#noteUnread(element, position);
      const layout = this.#readByType(element, position);
      const rule = isInDetail ? undefined : readRule(element.rule, pointer, reading);
      return layout && rule ? { ...layout, rule } : layout;
    });
  }

  #noteUnread(element: Model, { pointer, isInDetail }: Position): void {
    const reading = this.#reading;
    const { type } = element;
    if (!isText(type)) {
      reading.noteWrongType('type', pointer, 'text');
    } else if (!KNOWN_TYPE.test(type)) {
      reading.note(type, pointer, 'is no type that a form knows, so only its scope or its elements are read');
    } else if (isInDetail && !/^(Control|ListWithDetail|VerticalLayout)$/.test(type)) {
      reading.note(type, pointer, 'is in a detail, where only the controls and their order are read');
    }
    if (isInDetail && element.rule) reading.note('rule', pointer, 'has no effect in a detail');
    for (const key of Object.keys(element)) if (!KNOWN_KEYS.includes(key)) reading.note(key, pointer);
  }

  #readByType(element: Model, position: Position): Layout | undefined {
    const { type, text } = element;
    if (type === 'Label') {
      if (isText(text)) return { kind: 'text', text };
      return void this.#reading.noteWrongType('text', position.pointer, 'text');
    }
    const isControl = type === 'Control' || (element.scope !== undefined && element.elements === undefined);
    return isControl ? this.#readControl(element, position) : this.#readContainer(element, position);
  }

  #readContainer(element: Model, position: Position): Layout | undefined {
    const { type, elements } = element;
    const { pointer } = position;
    if (!Array.isArray(elements)) return void this.#reading.noteWrongType('elements', pointer, 'a list');
    const isSteps = type === 'Categorization' && !position.isInDetail && this.#claimSteps(pointer);
    const inherited = { ...position.inherited, ...this.#readOptions(element.options, LAYOUT_OPTIONS, pointer) };
    const label = this.#readLabel(element.label, pointer);
    const children = elements.flatMap((child: unknown, index) => {
      if (isRecord(child)) {
        return this.read(child, { ...position, inherited, pointer: `${pointer}/elements/${index}` }) ?? [];
      }
      this.#reading.noteWrongType(`${index}`, `${pointer}/elements`, 'an object');
      return [];
    });

    if (isSteps) return { kind: 'steps', children: children.map(toStep) };
    if (type === 'HorizontalLayout') return { kind: 'row', children };
    const isGroup = type === 'Group' || type === 'Category' || (type === 'Categorization' && !!label);
    return isGroup ? { kind: 'group', label, children } : { kind: 'column', children };
  }

  #claimSteps(pointer: string): boolean {
    if (this.#hasSteps) {
      this.#reading.note('Categorization', pointer, 'is shown as groups, as a form has only one set of steps');
      return false;
    }
    this.#hasSteps = true;
    return true;
  }

  #readControl(element: Model, position: Position): Layout | undefined {
    const reading = this.#reading;
    const { pointer } = position;
    const keys = keysOfScope(element.scope);
    if (!keys || keys.length > DEPTH_LIMIT) return void reading.noteWrongType('scope', pointer, EXPECTED_SCOPE);
    const hints = keys.reduce((tree, key) => tree.ensureProperty(key), position.hints);
    if (keys.length && this.#placed.has(hints)) {
      return void reading.note(`${element.scope}`, pointer, 'has a control already, so this one is left out');
    }
    this.#placed.add(hints);

    const { detail, ...otherOptions } = isRecord(element.options) ? element.options : ({} as Model);
    const title = this.#readLabel(element.label, pointer);
    const options = this.#readOptions(detail === undefined ? element.options : otherOptions, CONTROL_OPTIONS, pointer);
    hints.add({ ...position.inherited, ...options, ...(title && { title }) });

    const detailPosition = { ...position, pointer: `${pointer}/options/detail` };
    if (isRecord(detail) && !keys.length) {
      const layout = this.read(detail, detailPosition);
      return layout && { kind: 'column', children: [layout] };
    }
    if (isRecord(detail)) this.#readDetail(detail, hints, detailPosition.pointer);
    else if (detail != null && !/^(DEFAULT|GENERATED?)$/i.test(`${detail}`)) reading.note('detail', pointer);

    if (keys.length) return { kind: 'field', keys };
    if (pointer !== '#' && !position.isInDetail) {
      reading.note('scope', pointer, 'stands for the whole form, which a layout cannot hold');
    }
    return undefined;
  }

  /** Only the schema tells whether a detail is that of a list's rows or of an object, so it serves in both ways. */
  #readDetail(detail: Model, hints: HintTree, pointer: string): void {
    const row = new HintTree();
    const layout = this.read(detail, { pointer, hints: row, inherited: {}, isInDetail: true });
    if (layout) addOrder(row, placedKeys(layout));
    hints.otherItems = row;
    if (row.hint?.order) hints.add({ order: row.hint.order });
    for (const [key, property] of row.properties) if (!hints.properties.has(key)) hints.properties.set(key, property);
  }

  #readOptions(options: unknown, known: typeof CONTROL_OPTIONS, pointer: string): UiHint {
    const hint: UiHint = {};
    if (isRecord(options)) {
      for (const [name, value] of Object.entries(options)) {
        Object.assign(
          hint,
          readSetting(known.get(name), { name, value, pointer: `${pointer}/options` }, this.#reading),
        );
      }
    } else if (options != null) {
      this.#reading.noteWrongType('options', pointer, 'an object');
    }
    return hint;
  }

  #readLabel(label: unknown, pointer: string): string | undefined {
    const { text, show } = isRecord(label) ? label : { text: label, show: label };
    if (show === false) this.#reading.note('label', pointer, 'cannot be hidden, as screen readers need it');
    if (text != null && !isText(text) && typeof text !== 'boolean')
      this.#reading.noteWrongType('label', pointer, 'text');
    return isText(text) && text.trim() ? text : undefined;
  }
}

function toStep(layout: Layout): StepLayout {
  if (layout.kind === 'group') return { ...layout, kind: 'step', label: layout.label ?? '' };
  return { kind: 'step', label: '', children: [layout] };
}

/** Has each object's properties come in the order of the given keys, and all others after them. */
function addOrder(hints: HintTree, placed: string[][]): void {
  const orders = new Map<HintTree, Set<string>>();
  for (const keys of placed) {
    let tree = hints;
    for (const key of keys) {
      orders.set(tree, (orders.get(tree) ?? new Set<string>()).add(key));
      tree = tree.ensureProperty(key);
    }
  }
  for (const [tree, keys] of orders) tree.add({ order: [...keys, '*'] });
}
