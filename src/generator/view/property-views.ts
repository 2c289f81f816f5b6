import { childOf } from '../../model/access.js';
import { isWithin, joinPath } from '../../model/path.js';
import { humanize } from '../../messages/finding.js';
import type { FieldBuilder } from './field-builder.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import type { Part, Spot } from './update-view.js';
import { stepOf } from '../plan/coerce.js';

/** The parts of one object. */
export class Members {
  readonly #builder: FieldBuilder;
  #parts = new Map<string, Part>();
  /** What had been typed into parts that have gone, for when they come back. A new model ends it. */
  readonly #typed = new Map<string, [value: unknown, since: object]>();

  constructor(builder: FieldBuilder) {
    this.#builder = builder;
  }

  /** Gives the elements in order: the parts', and for the whole form those written by hand too. */
  update(spot: Spot): Element[] {
    const builder = this.#builder;
    const schema = builder.settle(spot);
    const around = [...spot.around, flatten(spot.node).properties];
    const spots = Object.entries(schema.properties ?? {}).map(([key, node]): [string, Spot] => [
      key,
      {
        node,
        around,
        name: joinPath(spot.name, stepOf(schema, key)),
        label: schema.prefixItems ? `${spot.label} ${+key + 1}` : humanize(key),
        preset: childOf(spot.preset, key),
        readOnly: spot.readOnly,
        isRequired: (spot.isRequired && schema.required?.includes(key)) || undefined,
      },
    ]);
    const orders = new Map(spots.map(([key, each]) => [key, (builder.describe(each)['x-order'] as number) ?? 1e9]));
    spots.sort(([a], [b]) => orders.get(a)! - orders.get(b)!);

    const before = this.#parts;
    const parts = new Map<string, Part>();
    const nodes = new Set<Element>();
    for (const [key, each] of spots) {
      const written = builder.children.handWritten.get(each.name);
      const isUsable = schema.prefixItems || !/^(\d*|__proto__)$|[.[\]]/.test(key);
      if (!isUsable) builder.note(`The property "${key}" has no field, as a field's name cannot spell it.`);
      const part = isUsable && !written ? builder.partFor(each, before.get(key)) : undefined;
      if (part) parts.set(key, part);
      if (part) nodes.add(part.element);
      // One that belongs inside a group cannot be put there, so the group comes just before it.
      for (const [path, child] of spot.name ? [] : builder.children.handWritten)
        if (isWithin(path, key)) nodes.add(child);
    }
    this.#parts = parts;
    for (const [key, old] of before) {
      if (parts.get(key) === old) continue;
      const name = joinPath(spot.name, stepOf(schema, key));
      this.#typed.set(key, [builder.typedAt(name), builder.loaded]);
      builder.remove(old.element, (!orders.has(key) || parts.get(key)?.isShut) && name);
    }
    for (const [key, { name }] of spots) {
      const [value, since] = this.#typed.get(key) ?? [];
      const isBack = parts.has(key) || builder.children.handWritten.has(name);
      if (isBack && this.#typed.delete(key) && since === builder.loaded) builder.restore(name, value);
    }
    return [...nodes];
  }
}
