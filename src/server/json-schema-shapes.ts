import { childOf } from '../model/access.js';
import { ABSENT, choiceShapes, own, shapeReader, type Kind, type Shape } from './shape.js';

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

function stringKind(format = ''): Kind {
  return /^(date|time|date-time)$/.test(format) ? 'date' : format === 'binary' ? 'file' : 'string';
}

export function jsonSchemaShapes(root: unknown): Shape[] {
  const resolve = (reference: string): unknown =>
    reference
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
      .reduce(childOf, root);

  function typeShape(schema: JsonSchema, type: string): Shape {
    const { properties, additionalProperties, required, items, prefixItems } = schema;
    if (type === 'array') return { kind: type, at: (step) => read(prefixItems?.[step as number] ?? items) };
    if (type !== 'object')
      return { kind: type === 'string' ? stringKind(schema.format) : type === 'integer' ? 'number' : (type as Kind) };
    const needed = new Set(required);
    return {
      kind: type,
      keys: Object.keys(properties ?? {}),
      at: (step) => [
        ...read(own(properties, step) ?? additionalProperties),
        ...(needed.has(`${step}`) ? [] : [ABSENT]),
      ],
    };
  }

  const read: (schema: unknown) => Shape[] = shapeReader((schema: JsonSchema) => {
    const options = 'const' in schema ? [schema.const] : schema.enum;
    if (options) return choiceShapes(options);
    const types = [schema.type ?? (schema.properties ? 'object' : [])].flat();
    const others = [schema.$ref && resolve(schema.$ref), schema.anyOf, schema.oneOf, schema.allOf].flat();
    return [...types.map((type) => typeShape(schema, type)), ...others.flatMap(read)];
  });

  return read(root);
}
