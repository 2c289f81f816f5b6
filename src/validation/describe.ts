import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { isObject } from '../model/access.js';
import { hasParts } from '../model/compare.js';
import type { Segment } from '../model/path.js';
import { sampleInstance } from './annotations/metadata.js';
import type { Description } from './description.js';
import { rulesOfValidator } from './engine/find-rules.js';
import type { Chain, ValidatorRules } from './engine/rule.js';
import { inputJsonSchema } from './shapes/library-json-schema.js';

export type { Description };

/** A position in the description that is being built. */
interface Position {
  node: Description;
  /** The node's JSON pointer. */
  pointer: string;
  /** The validators on the way here, each with its pointer. One that turns up again becomes a `$ref`. */
  ancestors: Map<ValidatorRules, string>;
  /** The rules here always apply. A conditional rule still shows the value's type, but adds no constraints. */
  isCertain: boolean;
}

const DATA_TYPES: Record<string, Description | undefined> = {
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

const CONSTRAINT_KEYWORD = /^(min|max|exclusive|formatM|pattern|const|enum|multipleOf|x-enum|x-extensions)/;
/** On a list, these are about its items. */
const ITEM_KEYWORDS = ['enum', 'x-enum-names'] as const;

function merge(node: Description, more: Description | undefined, isCertain = true): void {
  for (const [key, value] of Object.entries(more ?? {})) {
    if (value === undefined) continue;
    if (!isCertain && CONSTRAINT_KEYWORD.test(key)) continue;
    // A list stays a list, and an integer is not widened to a number.
    const keepsType = node.type === 'array' || (node.type === 'integer' && value === 'number');
    if (key === 'type' && keepsType) continue;
    Object.assign(node, { [key]: value });
  }
}

/** Moves to a property or to the items, and adds that node if it is missing. */
function stepTo(position: Position, step: Segment): Position {
  const { node, pointer } = position;
  if (typeof step === 'number') {
    node.items ??= {};
    node.type = 'array';
    return { ...position, node: node.items, pointer: `${pointer}/items` };
  }
  node.type = 'object';
  if (!node.properties || !Object.hasOwn(node.properties, step)) node.properties = { ...node.properties, [step]: {} };
  return { ...position, node: node.properties[step], pointer: `${pointer}/properties/${step}` };
}

/** A default value shows the type, even of a property that has no annotation. */
function describeValue(position: Position, value: unknown, seen: unknown[] = []): void {
  const type = typeof value;
  if (type === 'string' || type === 'number' || type === 'boolean') {
    merge(position.node, { type, default: value });
  } else if (value instanceof Date) {
    merge(position.node, DATA_TYPES.date);
  } else if (Array.isArray(value)) {
    const item = stepTo(position, 0);
    describeValue(item, value[0], [...seen, value]);
    delete item.node.default;
    if (value.length && !value.some(isObject)) position.node.default = [...value];
  } else if (hasParts(value) && !seen.includes(value)) {
    for (const [key, part] of Object.entries(value)) {
      if (typeof part === 'function') continue;
      const property = stepTo(position, key);
      if (part != null) givenByClass.add(property.node);
      describeValue(property, part, [...seen, value]);
    }
  }
}

function describeChain(owner: Position, chain: Chain): void {
  const isCertain = owner.isCertain && !chain.ruleSets.length && !chain.conditions.length;
  const steps = chain.each ? [...chain.steps, 0] : chain.steps;
  const parent = steps.slice(0, -1).reduce(stepTo, owner);
  const last = steps.at(-1);
  const position = last === undefined ? owner : stepTo(parent, last);
  const { node } = position;
  merge(node, { title: chain.name });
  // Rules for one row of a list say nothing certain about the others.
  const isForOneRow = chain.steps.some(Number.isInteger);
  for (const { description, conditions, severity = 'error', demandsAnswer, nested } of chain.rules) {
    const alwaysApplies = isCertain && !conditions && severity === 'error' && !isForOneRow;
    // On a list, the type that a rule such as `oneOf` gives is that of the items.
    const isItemType = node.type === 'array' && description?.type;
    // A range takes text that reads as a number, so it leaves text as text. The `007` of a code keeps its zeros.
    const isRangeOfText = description?.type === 'number' && node.type === 'string' && !node.format;
    const keywords = isRangeOfText ? { ...description, type: undefined } : description;
    merge(isItemType ? node.items! : node, { type: keywords?.type });
    merge(node, { ...DATA_TYPES[keywords?.['x-data-type'] ?? ''], ...keywords }, alwaysApplies);
    if (alwaysApplies && demandsAnswer && typeof last === 'string') {
      parent.node.required = [...new Set([...(parent.node.required ?? []), last])];
    }
    const nestedRules = nested?.blueprintFor();
    const target = nested?.entersLists && node.type === 'array' ? stepTo(position, 0) : position;
    if (nestedRules) describeRules({ ...target, isCertain: alwaysApplies }, nestedRules);
  }
  for (const dependent of chain.dependents) describeChain({ ...owner, isCertain }, dependent);
}

function foreignSchema(validator: object | undefined): Description | undefined {
  const standard = (validator as Partial<StandardJSONSchemaV1> | undefined)?.['~standard'];
  try {
    return standard && (inputJsonSchema(standard) as Description | undefined);
  } catch {
    // Some schemas have parts that JSON Schema cannot express.
    return undefined;
  }
}

function describeRules(position: Position, rules: ValidatorRules): void {
  const $ref = position.ancestors.get(rules);
  if ($ref) {
    if ($ref !== position.pointer) merge(position.node, { $ref });
    return;
  }
  const owner = { ...position, ancestors: new Map(position.ancestors).set(rules, position.pointer) };
  merge(position.node, foreignSchema(rules.wraps));
  if (rules.type) describeValue(owner, sampleInstance(rules.type));
  for (const chain of rules.chains) describeChain(owner, chain);
}

/** A rule describes itself as if for text. Where the value turned out to be something else, this corrects the keywords. */
function moveListKeywords(node: Description): void {
  if (node.type === 'array' && node.items) {
    merge(node, { minItems: node.minLength, maxItems: node.maxLength });
    for (const key of ITEM_KEYWORDS) merge(node.items, { [key]: node[key] });
    for (const key of [...ITEM_KEYWORDS, 'minLength', 'maxLength'] as const) delete node[key];
  }
  // Only text and lists have a length, so a range has made a wrong guess.
  if (node.type === 'number' && node.default === undefined && (node.minLength ?? node.maxLength)) node.type = 'string';
  const children = [node.items, ...Object.values(node.properties ?? {})];
  for (const child of children) {
    if (isObject(child)) moveListKeywords(child);
  }
}

/**
 * Describes the model that a validator expects, as far as its rules and its class's default values tell.
 * A Standard JSON Schema describes itself. A function or an object cannot be described, and gives `undefined`.
 */
export function describeValidator(validator: unknown): Description | undefined {
  const rules = rulesOfValidator(validator);
  if (rules.wraps) return foreignSchema(rules.wraps);
  const node: Description = { type: 'object', properties: {} };
  describeRules({ node, pointer: '#', ancestors: new Map(), isCertain: true }, rules);
  moveListKeywords(node);
  return node;
}
