import type { Segment } from '../../model/path.js';
import { childOf } from '../../model/access.js';
import { ABSENT, cachedShapeReader, choiceShapes, NULL, ownValue, type Kind, type Shape } from './shape.js';

interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  pattern?: string;
  minLength?: number;
  nullable?: boolean;
  const?: unknown;
  enum?: unknown[];
  anyOf?: unknown[];
  oneOf?: unknown[];
  allOf?: unknown[];
  then?: unknown;
  else?: unknown;
  properties?: Record<string, unknown>;
  additionalProperties?: unknown;
  required?: string[];
  uniqueItems?: boolean;
  items?: unknown;
  prefixItems?: unknown[];
  'x-date-object'?: boolean;
  'x-converts-itself'?: boolean;
}

function kindOf(type: string, format = ''): Kind {
  if (type === 'integer') return 'number';
  if (type !== 'string') return type as Kind;
  if (['date', 'time', 'time-local', 'date-time'].includes(format)) return 'date';
  return format === 'binary' ? 'file' : 'string';
}

const FORMAT_PATTERNS: Record<string, string | undefined> = { date: '^.{10}$', 'date-time': 'T.*[Z+-]' };

function textTest({ pattern, format = '', minLength = 0 }: JsonSchema): Shape['takes'] {
  const source = pattern ?? ownValue(FORMAT_PATTERNS, format);
  return (text) => {
    try {
      return text.length >= minLength && (!source || new RegExp(source, 'u').test(text));
    } catch {
      // It was written for other flags, so only the schema can tell.
      return true;
    }
  };
}

function impliedType({ properties, items, format }: JsonSchema): string[] {
  if (properties) return ['object'];
  if (items) return ['array'];
  return format === 'binary' ? ['string'] : [];
}

/** Follows a `$ref` such as `#/$defs/address`. In its steps, `~1` stands for a slash and `~0` for a tilde. */
function resolveReference(root: unknown, reference: string): unknown {
  return reference
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
    .reduce(childOf, root);
}

export function jsonSchemaShapes(root: unknown): Shape[] {
  function typeShape(schema: JsonSchema, type: string): Shape {
    const { properties, additionalProperties, required, items, prefixItems } = schema;
    if (type === 'array') {
      const at = (step: Segment): Shape[] => read(prefixItems?.[step as number] ?? items);
      return { kind: type, at, hasUniqueItems: schema.uniqueItems };
    }
    if (type !== 'object') {
      return { kind: kindOf(type, schema.format), takes: textTest(schema), isDateObject: schema['x-date-object'] };
    }
    const requiredKeys = new Set(required);
    return {
      kind: type,
      keys: Object.keys(properties ?? {}),
      at(step) {
        const shapes = read(ownValue(properties, step) ?? additionalProperties);
        return requiredKeys.has(`${step}`) ? shapes : [...shapes, ABSENT];
      },
    };
  }

  function shapesOf(schema: JsonSchema): Shape[] {
    const options = 'const' in schema ? [schema.const] : schema.enum;
    if (options) return choiceShapes(options);
    const types = [schema.type ?? impliedType(schema)].flat();
    const referenced = schema.$ref && resolveReference(root, schema.$ref);
    const subschemas = [referenced, schema.anyOf, schema.oneOf, schema.allOf, schema.then, schema.else].flat();
    return [...types.map((type) => typeShape(schema, type)), ...subschemas.flatMap(read)];
  }

  const read: (schema: unknown) => Shape[] = cachedShapeReader((schema: JsonSchema) => {
    const shapes = schema.nullable ? [...shapesOf(schema), NULL] : shapesOf(schema);
    return schema['x-converts-itself'] ? shapes.map((shape) => ({ ...shape, convertsItself: true })) : shapes;
  });

  return read(root);
}
