// The generated nodes, as a tree that is brought in line with a schema by changing as little as it can.
import { create, setAttribute, setText } from '../../element/create.js';
import type { LumeoFormArray } from '../../features/list/form-array.js';
import { nameOfRow, createRow, controlsIn, focusFirst } from '../../features/list/rows.js';
import { hasParts, isEqual } from '../../model/compare.js';
import { joinPath, parsePath } from '../../model/path.js';
import { buildControl, createLumeo } from './build-control.js';
import { isKind, planControl } from '../plan/control-plan.js';
import type { FieldBuilder } from './field-builder.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { Members } from './property-views.js';
import { rendererFor } from './renderers.js';
import { DEPTH_LIMIT, TOO_DEEP } from '../../validation/json-schema/schema-limits.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import { reword, worded } from './translated-text.js';

/** A place in the model that needs a field, a group or a list. */
export interface Spot {
  node: Schema;
  name: string;
  /** For when the schema has no title. */
  label: string;
  /** What a default further out gives it. */
  preset?: unknown;
  readOnly?: boolean;
  isRequired?: boolean;
  isRow?: boolean;
  /** The `properties` of the objects around it, to tell when a schema comes round again. */
  around: unknown[];
}

export interface Part {
  element: HTMLElement;
  /** A part stays for as long as this is equal. */
  look: unknown;
  /** It is only a button that asks for the group. */
  isShut?: boolean;
  update?(spot: Spot, flat: Schema): void;
}

const button = (action: string, text: HTMLElement, variant = 'ghost'): HTMLElement =>
  createLumeo('button', { 'data-action': action, variant, size: 'sm' }, text);

/** Gives the part for a spot: the old one if it still fits, or nothing if the value has no field. */
export function partFor(builder: FieldBuilder, given: Spot, old?: Part): Part | undefined {
  const flat = builder.describe(given);
  const { name } = given;
  // A list needs one more level for its rows.
  if (parsePath(name).length + +(flat.type === 'array') > DEPTH_LIMIT) {
    return builder.note(`${name} has no field, as it is ${TOO_DEEP}`);
  }
  const { title: label = given.label, description, readOnly } = flat;
  const spot = { ...given, label, readOnly, preset: given.preset ?? flat.default ?? flat.const };
  const renderer = flat['x-hidden'] ? undefined : rendererFor(flat);
  const plan = planControl(flat, /[^.]*$/.exec(name)![0]);
  const hinted = flat['x-control'];
  if (hinted && !renderer && !isKind(hinted) && hinted !== 'rows') {
    builder.note(`${name} asks for the control "${hinted}", which has no renderer.`);
  }
  if ((flat['x-hidden'] && (!plan || flat.type === 'array')) || isEqual(flat.not, {})) return undefined;
  if (!renderer && !flat.properties && (flat.type === 'object' || (!flat.type && (flat.anyOf ?? flat.oneOf)))) {
    return flat.isNoted ? undefined : builder.note(`${name} has no fields, as it has no "properties".`);
  }
  if (!renderer && plan?.choices?.some(([choice]) => hasParts(choice)))
    return builder.note(`"enum" of ${name} has no field, as it holds objects.`);

  const isShut = !spot.isRow && spot.around.includes(flat.properties) && !builder.isOpen(name);
  if (!renderer && plan && !/^(hidden|readonly)$/.test(plan.kind) && [spot.preset].flat().some(hasParts)) {
    return builder.note(`"default" of ${name} has no field, as it holds objects.`);
  }
  const preset = flat.type === 'boolean' ? (given.preset ?? flat.default) : spot.preset;
  const look = renderer
    ? [renderer, flat, label]
    : plan
      ? [plan, label, description, flat.default]
      : [flat.type, readOnly, isShut && label];
  let part = isEqual(old?.look, look) ? old : undefined;
  if (!part) {
    builder.count();
    if (renderer || plan) {
      const control =
        renderer?.({ name, label, schema: { ...flat, default: preset } }) ?? buildControl(plan!, label, preset);
      const kind = renderer ? '' : plan!.kind;
      const field = createLumeo('form-field', {}, kind === 'hidden' ? '' : control);
      control.setAttribute('name', name);
      setAttribute(field, 'label', kind !== 'checkbox' && kind !== 'switch' && label);
      setAttribute(field, 'help-text', description);
      part = { element: kind === 'hidden' ? control : field, look };
    } else {
      part = { ...(isShut ? opener : flat.type === 'array' ? list : group)(builder, spot), look };
    }
  }
  part.update?.(spot, flat);
  return part;
}

type Maker = (builder: FieldBuilder, spot: Spot) => Omit<Part, 'look'>;

/** Stands for an object of a kind that contains itself, until someone asks for it. */
const opener: Maker = (builder, { name, label }) => {
  const element = createLumeo(
    'button',
    { name, variant: 'outline', size: 'sm' },
    worded(create('span'), 'addGroup', label),
  );
  element.addEventListener('click', () => {
    const [parent, before] = [element.parentElement!, element.previousElementSibling];
    builder.open(element.getAttribute('name')!);
    focusFirst(controlsIn(before?.nextElementSibling ?? parent));
  });
  return { element, isShut: true };
};

const group: Maker = (builder, { name, isRow }) => {
  const [legend, help, message] = [create('legend'), create('p'), createLumeo('form-message', { for: name })];
  // A row is a named group already.
  const element = isRow ? create('div', {}, message) : create('fieldset', {}, legend, help, message);
  const members = new Members(builder);
  return {
    element,
    update(spot, flat) {
      setText(legend, spot.label);
      setText(help, flat.description);
      help.hidden = !flat.description;
      setAttribute(element, 'aria-description', !isRow && flat.description);
      builder.place(members.update(spot), element, message);
    },
  };
};

const list: Maker = (builder, first) => {
  const addText = create('span');
  const empty = worded(create('p', { slot: 'empty' }), 'noRows');
  const element = createLumeo('form-array', { name: first.name }, empty) as LumeoFormArray;
  const parts = new WeakMap<Node, Part | undefined>();
  let item: Omit<Spot, 'name'>;
  let isStarted = false;

  const fillRow = (box: Element, name: string, preset?: unknown): void => {
    const old = parts.get(box);
    const make = (): Part | undefined => partFor(builder, { ...item, name, preset }, old);
    // The first rows are the schema's doing, so they count towards its limit.
    const part = isStarted ? builder.forRow(make) : make();
    if (part === old) return;
    if (old) builder.restore(name, builder.typedAt(name));
    parts.set(box, part);
    box.replaceChildren(part?.element ?? '');
  };
  const buildRow = (name: string, preset?: unknown): Node => {
    const [content, box] = [new DocumentFragment(), create('div')];
    const actions = (
      [
        ['up', 'moveRowUp'],
        ['down', 'moveRowDown'],
        ['remove', 'removeRow'],
      ] as const
    ).map(([action, key]) => button(action, worded(create('span'), key)));
    fillRow(box, name, preset);
    content.append(box, first.readOnly ? '' : create('div', { 'data-lumeo-actions': '' }, ...actions));
    reword(content, builder.host);
    return content;
  };
  element.buildRow = buildRow;
  if (!first.readOnly) element.append(button('add', addText, 'outline'));

  return {
    element,
    update({ name, label, preset, readOnly, isRequired, around }, flat) {
      item = { node: flat.items ?? {}, label, readOnly, around, isRow: true, isRequired: true };
      // An optional list may be left empty, and first rows of a list's own kind would never end.
      const hasMin = isRequired && !flat.nullable && !around.includes(flatten(item.node).properties);
      Object.assign(element, {
        label,
        helpText: flat.description,
        min: hasMin ? flat.minItems : 0,
        max: flat.maxItems,
      });
      worded(addText, 'addTo', label);
      for (const row of element.rows) fillRow(row.firstElementChild!, nameOfRow(row));
      const presets: unknown[] = Array.isArray(preset) ? preset : [];
      for (let at = 0; !isStarted && at < Math.max(presets.length, element.min ?? 0); at++) {
        builder.count();
        empty.before(createRow(joinPath(name, at), buildRow(joinPath(name, at), presets[at])));
      }
      isStarted = true;
    },
  };
};
