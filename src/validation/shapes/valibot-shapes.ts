import { cachedShapeReader, choiceShapes, ownValue, withEmptyShapes, type Shape } from './shape.js';

/** The documented, public properties of Valibot's schemas. */
interface ValibotSchema {
  type: string;
  wrapped?: unknown;
  entries?: Record<string, unknown>;
  item?: unknown;
  items?: unknown[];
  rest?: unknown;
  value?: unknown;
  options?: unknown[];
  literal?: unknown;
  pipe?: { type: string; requirement?: RegExp }[];
  getter?(input: unknown): unknown;
}

const DATE_ACTION = /^iso_(date|time|week)/;

/** Valibot keeps JSON Schema in a package of its own, but its schemas are plain data. */
export const valibotShapes: (schema: unknown) => Shape[] = cachedShapeReader((schema: ValibotSchema): Shape[] => {
  const { type, wrapped, entries, item, items, rest, value, options, pipe } = schema;
  if (wrapped) {
    const inner = valibotShapes(wrapped);
    if (type.startsWith('non_')) return inner;
    // The wrappers are `nullable`, `nullish`, and several kinds of `optional`.
    return withEmptyShapes(inner, { nullable: type.startsWith('null'), optional: type !== 'nullable' });
  }
  if (entries || type === 'record') {
    const at: Shape['at'] = (step) => valibotShapes(ownValue(entries, step) ?? rest ?? value);
    return [{ kind: 'object', keys: Object.keys(entries ?? {}), at }];
  }
  if (item || items) return [{ kind: 'array', at: (step) => valibotShapes(items?.[step as number] ?? rest ?? item) }];
  switch (type) {
    case 'string': {
      const dateAction = pipe?.find((action) => DATE_ACTION.test(action.type));
      return [dateAction ? { kind: 'date', takes: (text) => dateAction.requirement!.test(text) } : { kind: type }];
    }
    case 'date':
      return [{ kind: type, isDateObject: true }];
    case 'number':
    case 'boolean':
    case 'file':
    case 'null':
    case 'undefined':
      return [{ kind: type }];
    case 'literal':
      return choiceShapes([schema.literal]);
    case 'picklist':
    case 'enum':
      return choiceShapes(options!);
    case 'lazy':
      // A getter that takes the input cannot be called before there is one.
      return schema.getter!.length ? [] : valibotShapes(schema.getter!(undefined));
    default:
      return options?.flatMap(valibotShapes) ?? [];
  }
});
