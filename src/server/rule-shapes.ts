import { describeValidator, type Description } from '../validation/describe.js';
import { jsonSchemaShapes } from './json-schema-shapes.js';
import type { Shape } from './shape.js';

/** Whether the controls can be on the page and still send nothing. */
function maySendNothing({ type, enum: options, properties, $ref }: Description): boolean {
  if (properties) return Object.values(properties).every(maySendNothing);
  return !$ref && (!!options || !type || type === 'boolean' || type === 'array');
}

/** Rules skip a group that is missing, so a group of unticked boxes must be filled in like a required one. */
function expectSilentKeys(description: Description): Description {
  const { properties, items, required = [] } = description;
  if (items) return { ...description, items: expectSilentKeys(items) };
  if (!properties) return description;
  const parts = Object.entries(properties);
  const silent = parts.filter(([, part]) => (part.properties || part.enum) && maySendNothing(part)).map(([key]) => key);
  return {
    ...description,
    required: [...required, ...silent],
    properties: Object.fromEntries(parts.map(([key, part]) => [key, expectSilentKeys(part)])),
  };
}

/** The shapes that our own rules and annotated classes tell. */
export function ruleShapes(validator: unknown): Shape[] {
  const description = describeValidator(validator);
  return description ? jsonSchemaShapes(expectSilentKeys(description)) : [];
}
