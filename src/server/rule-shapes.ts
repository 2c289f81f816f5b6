import { describeValidator, type Description } from '../validation/describe.js';
import { jsonSchemaShapes } from '../validation/shapes/json-schema-shapes.js';
import type { Shape } from '../validation/shapes/shape.js';

/** Whether the controls can be on the page and still send nothing. */
function maySendNothing({ type, enum: options, properties, $ref }: Description): boolean {
  if (properties) return Object.values(properties).every(maySendNothing);
  if ($ref) return false;
  return options !== undefined || !type || type === 'boolean' || type === 'array';
}

/** Rules skip a group that is missing, so a group of unticked boxes must be filled in like a required one. */
function requireUnsentKeys(description: Description): Description {
  const { properties, items, required = [] } = description;
  if (items) return { ...description, items: requireUnsentKeys(items) };
  if (!properties) return description;
  const parts = Object.entries(properties);
  const unsent = parts.filter(([, part]) => (part.properties || part.enum) && maySendNothing(part)).map(([key]) => key);
  return {
    ...description,
    required: [...required, ...unsent],
    properties: Object.fromEntries(parts.map(([key, part]) => [key, requireUnsentKeys(part)])),
  };
}

/** The shapes that follow from Lumeo's own rules and annotated classes. */
export function ruleShapes(validator: unknown): Shape[] {
  const description = describeValidator(validator);
  return description ? jsonSchemaShapes(requireUnsentKeys(description)) : [];
}
