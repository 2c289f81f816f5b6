import { childOf } from '../model/access.js';
import { ABSENT, cachedShapeReader, choiceShapes, ownValue, type Kind, type Shape } from './shape.js';

interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  const?: unknown;
  enum?: unknown[];
  anyOf?: unknown[];
  oneOf?: unknown[];
  allOf?: unknown[];
  properties?: Record<string, unknown>;
  additionalProperties?: unknown;
  required?: string[];
  items?: unknown;
  prefixItems?: unknown[];
}

function kindOf(type: string, format = ''): Kind {
  if (type === 'integer') return 'number';
  if (type !== 'string') return type as Kind;
  if (['date', 'time', 'date-time'].includes(format)) return 'date';
  return format === 'binary' ? 'file' : 'string';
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
    if (type === 'array') return { kind: type, at: (step) => read(prefixItems?.[step as number] ?? items) };
    if (type !== 'object') return { kind: kindOf(type, schema.format) };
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

  const read: (schema: unknown) => Shape[] = cachedShapeReader((schema: JsonSchema) => {
    const options = 'const' in schema ? [schema.const] : schema.enum;
    if (options) return choiceShapes(options);
    const impliedTypes = schema.properties ? ['object'] : [];
    const types = [schema.type ?? impliedTypes].flat();
    const referenced = schema.$ref && resolveReference(root, schema.$ref);
    const subschemas = [referenced, schema.anyOf, schema.oneOf, schema.allOf].flat();
    return [...types.map((type) => typeShape(schema, type)), ...subschemas.flatMap(read)];
  });

  return read(root);
}
