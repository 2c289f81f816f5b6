import { childOf } from '../../model/access.js';

import { accepts } from '../../validation/json-schema/accepts.js';
import type { Choice } from '../../validation/json-schema/coercion/coerced.js';
import { effectiveSchema } from '../../validation/json-schema/effective-schema.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { withKeys } from '../../validation/json-schema/key-steps.js';
import { namedKeys } from '../../validation/json-schema/object-keys.js';
import { PairCache } from '../../validation/json-schema/pair-cache.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import { strayKeys, type Variant } from '../../validation/json-schema/variants.js';
import type { FieldSpec } from '../plan/field-spec.js';
import { Chooser } from './chooser.js';
import type { ViewContext } from './field-view.js';
import { pathNow } from './value-report.js';
import { followValue } from './variant-view.js';

const withPinned = new PairCache();

/** The chosen variant and the others that take the value and have a field for a key which it lacks, if there are such others. */
function variantsInUse(variants: Variant[], chosen: Variant, value: unknown): Variant[] {
  const strays = strayKeys(chosen, value);
  const others = variants.filter(
    ({ schema, branch }) => strays.some((key) => namedKeys(schema).has(key)) && accepts(branch, value),
  );
  return others.length ? [chosen, ...others] : [];
}

function ownProperties(variants: Variant[], value: unknown): Schema | undefined {
  const entries = variants
    .flatMap(({ schema }) => [...namedKeys(schema)])
    .filter(([key]) => childOf(value, key) !== undefined);
  return entries.length ? { properties: Object.fromEntries(entries.reverse()) } : undefined;
}

/** Works out the schema of one object as it stands, and has a chooser for each union in it that needs one. */
export class ObjectChoosers {
  /** The choosers that are on show, outermost first, each with what it stands at. */
  shown: (Choice & { element: Element })[] = [];
  readonly #context: ViewContext;
  readonly #anchor: Element;
  readonly #choosers: Chooser[] = [];
  #chosen?: Schema[];
  #spec!: FieldSpec;
  /** A loaded value may use several branches at once. Each of its keys then keeps a field, whatever is chosen. */
  #pinned?: Schema;

  /** `anchor` is an element that is on the page for as long as the object is. */
  constructor(context: ViewContext, anchor: Element) {
    this.#context = context;
    this.#anchor = anchor;
  }

  update(spec: FieldSpec): Schema {
    const context = this.#context;
    const { values } = context;
    const flat = flatten(spec.schema);
    const { schema, choices = [] } = flat.conditions || flat.unions ? this.#coerce(spec, flat) : { schema: flat };
    this.#spec = spec;
    this.#chosen = choices.map(({ chosen }) => chosen.branch);
    if (choices.length || this.shown.length)
      values.facts.report(this, { element: this.#anchor, spec, chosen: this.#chosen, pinned: this.#pinned });
    values.followsFills ||= choices.length > 0;

    const offered = spec.readOnly ? [] : choices.filter(({ variants }) => variants.length > 1);
    for (const { element } of this.shown.slice(offered.length)) context.remove(element);
    this.shown = offered.map((choice, level) => {
      const chooser = (this.#choosers[level] ??= new Chooser(context, ({ branch }) => this.#choose(level, branch)));
      chooser.update(choice.variants, choice.chosen, offered[level - 1]?.chosen.title ?? spec.label);
      return { ...choice, element: chooser.element };
    });
    const pinned = choices.length ? this.#pinned : undefined;
    if (!pinned) return schema;
    return withPinned.get(schema, pinned, () => ({
      ...schema,
      // The chosen branch's fields come first, and its schemas win.
      properties: { ...schema.properties, ...pinned.properties, ...schema.properties },
    }));
  }

  #coerce(spec: FieldSpec, flat: Schema): { schema: Schema; choices?: Choice[] } {
    const context = this.#context;
    const { values } = context;
    const before = this.#chosen;
    if (!before || flat !== flatten(this.#spec.schema) || values.mayChangeVariant(spec)) {
      const value = withKeys(values.valueAt(spec.name)) ?? spec.defaultValue;
      this.#chosen = [];
      const inUse: Variant[] = [];
      effectiveSchema(flat, value ?? {}, (variants) => {
        const variant = followValue(
          context,
          variants,
          value,
          variants.find(({ branch }) => before?.includes(branch)),
        );
        this.#chosen!.push(variant.branch);
        inUse.push(...variantsInUse(variants, variant, value));
        return variant;
      });
      if (!before?.length || values.isLoading) this.#pinned = ownProperties(inUse, value);
    }
    return values.coerceObject(spec, this.#chosen!);
  }

  #choose(level: number, branch: Schema): void {
    const old = this.shown[level].chosen.branch;
    this.#chosen = this.#chosen!.map((each) => (each === old ? branch : each));
    this.#context.rebuild();
    this.#context.values.noteEdit(pathNow(this.#anchor, this.#spec));
  }
}
