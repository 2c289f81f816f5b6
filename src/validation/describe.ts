import { isObject } from '../model/access.js';
import { hasParts } from '../model/compare.js';
import type { Segment } from '../model/path.js';
import { sampleOf } from './annotations/metadata.js';
import type { Description } from './description.js';
import type { Blueprint, Chain } from './engine/rule.js';
import { blueprintOf } from './engine/find-rules.js';

export type { Description };

/** A place in the description, and the validators that are being described on the way to it. */
interface Place {
  node: Description;
  pointer: string;
  open: Map<Blueprint, string>;
  /** The rules here always apply. Those that may not still tell the type, but set no limits. */
  isCertain: boolean;
}

const OF_DATA_TYPE: Record<string, Description | undefined> = {
  date: { type: 'string', format: 'date' },
  time: { type: 'string', format: 'time' },
  dateTime: { type: 'string', format: 'date-time' },
  emailAddress: { type: 'string', format: 'email' },
  url: { type: 'string', format: 'uri' },
  password: { type: 'string', format: 'password' },
  text: { type: 'string' },
  multilineText: { type: 'string' },
  number: { type: 'number' },
  currency: { type: 'number' },
  integer: { type: 'integer' },
  boolean: { type: 'boolean' },
};
/** The descriptions of properties that a new instance of their class has a value for. */
export const givenByClass = /* @__PURE__ */ new WeakSet<object>();

const LIMIT = /^(min|max|exclusive|formatM|pattern|const|enum|multipleOf|x-enum|x-extensions)/;
const OF_ITEMS = ['enum', 'x-enum-names'] as const;

function merge(node: Description, more: Description | undefined, isCertain = true): void {
  for (const [key, value] of Object.entries(more ?? {})) {
    const isVaguer = key === 'type' && (node.type === 'array' || (node.type === 'integer' && value === 'number'));
    if (value !== undefined && !isVaguer && (isCertain || !LIMIT.test(key))) Object.assign(node, { [key]: value });
  }
}

function stepTo(place: Place, step: Segment): Place {
  const { node, pointer } = place;
  if (typeof step === 'number') {
    const items = (node.items ??= {});
    node.type = 'array';
    return { ...place, node: items, pointer: `${pointer}/items` };
  }
  node.type = 'object';
  if (!node.properties || !Object.hasOwn(node.properties, step)) node.properties = { ...node.properties, [step]: {} };
  return { ...place, node: node.properties[step], pointer: `${pointer}/properties/${step}` };
}

/** A default value tells the type, also of a property that has no annotation. */
function describeValue(place: Place, value: unknown, seen: unknown[] = []): void {
  const type = typeof value;
  if (type === 'string' || type === 'number' || type === 'boolean') merge(place.node, { type, default: value });
  else if (value instanceof Date) merge(place.node, OF_DATA_TYPE.date);
  else if (Array.isArray(value)) {
    const item = stepTo(place, 0);
    describeValue(item, value[0], [...seen, value]);
    delete item.node.default;
    if (value.length && !value.some(isObject)) place.node.default = [...value];
  } else if (hasParts(value) && !seen.includes(value)) {
    for (const [key, part] of Object.entries(value)) {
      if (typeof part === 'function') continue;
      const property = stepTo(place, key);
      if (part != null) givenByClass.add(property.node);
      describeValue(property, part, [...seen, value]);
    }
  }
}

function describeChain(scope: Place, chain: Chain): void {
  const isCertain = scope.isCertain && !chain.ruleSets.length && !chain.conditions.length;
  const steps = chain.each ? [...chain.steps, 0] : chain.steps;
  const parent = steps.slice(0, -1).reduce(stepTo, scope);
  const last = steps.at(-1);
  const place = last === undefined ? scope : stepTo(parent, last);
  const { node } = place;
  merge(node, { title: chain.name });
  for (const { description, conditions, severity = 'error', demandsAnswer, nested } of chain.rules) {
    // Rules for one row of a list say nothing certain about the others.
    const applies = isCertain && !conditions && severity === 'error' && !chain.steps.some(Number.isInteger);
    const isItemType = node.type === 'array' && description?.type;
    merge(isItemType ? node.items! : node, { type: description?.type });
    merge(node, { ...OF_DATA_TYPE[description?.['x-data-type'] ?? ''], ...description }, applies);
    if (applies && demandsAnswer && typeof last === 'string') {
      parent.node.required = [...new Set(parent.node.required).add(last)];
    }
    const inner = nested?.blueprintFor();
    const target = nested?.entersLists && node.type === 'array' ? stepTo(place, 0) : place;
    if (inner) describeBlueprint({ ...target, isCertain: applies }, inner);
  }
  for (const dependent of chain.dependents) describeChain({ ...scope, isCertain }, dependent);
}

function foreignSchema(validator: object | undefined): Description | undefined {
  type Converter = { input(options: object): Description };
  const standard = (validator as { '~standard'?: { jsonSchema?: Converter } } | undefined)?.['~standard'];
  try {
    return standard?.jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } });
  } catch {
    // Some schemas have parts that JSON Schema cannot express.
    return undefined;
  }
}

function describeBlueprint(place: Place, blueprint: Blueprint): void {
  const $ref = place.open.get(blueprint);
  if ($ref) return merge(place.node, $ref === place.pointer ? {} : { $ref });
  const scope = { ...place, open: new Map(place.open).set(blueprint, place.pointer) };
  merge(place.node, foreignSchema(blueprint.wraps));
  if (blueprint.type) describeValue(scope, sampleOf(blueprint.type));
  for (const chain of blueprint.chains) describeChain(scope, chain);
}

/** Rules are written before it is known whether they are about text or a list. */
function settleLists(node: Description): void {
  if (node.type === 'array' && node.items) {
    merge(node, { minItems: node.minLength, maxItems: node.maxLength });
    for (const key of OF_ITEMS) merge(node.items, { [key]: node[key] });
    for (const key of [...OF_ITEMS, 'minLength', 'maxLength'] as const) delete node[key];
  }
  for (const part of [node.items, ...Object.values(node.properties ?? {})]) if (isObject(part)) settleLists(part);
}

/**
 * Describes the model that a validator expects, as far as its rules and its class's default values tell.
 * A Standard JSON Schema describes itself. Of a function or an object nothing is known, and nothing is given.
 */
export function describeValidator(validator: unknown): Description | undefined {
  const blueprint = blueprintOf(validator);
  if (blueprint.wraps) return foreignSchema(blueprint.wraps);
  const node: Description = { type: 'object', properties: {} };
  describeBlueprint({ node, pointer: '#', open: new Map(), isCertain: true }, blueprint);
  settleLists(node);
  return node;
}
