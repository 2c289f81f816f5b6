// Turns the validator's errors into findings: one for each path, in the catalogue's words.
import type { OutputUnit } from '@cfworker/json-schema';
import type { Params } from '../../messages/catalogue.js';
import type { Finding } from '../../messages/finding.js';
import { sayForm } from '../../messages/sections/form.js';
import { hasParts } from '../../model/compare.js';
import { formatPath, joinPath, parsePath } from '../../model/path.js';
import { catalogueFinding } from './catalogue-finding.js';
import { checkValue, TOO_MANY_STEPS } from './check-value.js';
import { flatten } from './flatten.js';
import { followSteps, parsePointer } from './json-pointer.js';
import type { Schema } from './schema.js';
import { textOf } from './value-text.js';

const MESSAGE_OF_KEYWORD: Record<string, string | undefined> = {
  required: 'required',
  minLength: 'minLength',
  maxLength: 'maxLength',
  minItems: 'minItems',
  maxItems: 'maxItems',
  minimum: 'min',
  maximum: 'max',
  exclusiveMinimum: 'greaterThan',
  exclusiveMaximum: 'lessThan',
  multipleOf: 'step',
  pattern: 'pattern',
  format: 'pattern',
  enum: 'oneOf',
  const: 'equal',
  uniqueItems: 'repeatedItem',
};

const MESSAGE_OF_TYPE_OR_FORMAT: Record<string, string | undefined> = {
  string: 'text',
  number: 'number',
  integer: 'wholeNumber',
  array: 'list',
  object: 'group',
  email: 'email',
  uri: 'url',
  url: 'url',
  date: 'date',
  'date-time': 'date',
};

/** An error of one of these only says that a schema inside it failed. That schema has an error of its own. */
const WRAPPER_KEYWORD =
  /^(if|allOf|anyOf|items|properties|prefixItems|patternProperties|(additional|unevaluated)(Items|Properties))$/;

/** The field of a union is made for its first branch, so the errors of the other branches would only confuse. */
const IN_LATER_BRANCH = /\/(anyOf|oneOf)\/[1-9]/;

function isRedundant({ keyword, keywordLocation, error }: OutputUnit): boolean {
  // `oneOf` only wraps when no branch matches. When several match, there is no other error.
  return WRAPPER_KEYWORD.test(keyword) || IN_LATER_BRANCH.test(keywordLocation) || error.includes('(0 matches)');
}

/** The path of the field that an error is about, or nothing if nobody could mend it there. */
function pathOf(schema: Schema, { keyword, keywordLocation, instanceLocation, error }: OutputUnit): string | undefined {
  const path = formatPath(parsePath(parsePointer(instanceLocation).join('.')));
  if (keyword !== 'required') return path;
  // The validator reports a missing property on its object, and names it only in the text of the error.
  const name = /"(.*)"/s.exec(error)![1];
  const owner = followSteps(schema, parsePointer(keywordLocation).slice(0, -1)) as Schema;
  const property = flatten(owner).properties?.[name] ?? {};
  // The server fills in a read-only property.
  return flatten(property).readOnly ? undefined : joinPath(path, name);
}

function messageKeyOf(keyword: string, keywordValue: unknown): string {
  if (keyword === 'type' || keyword === 'format') {
    const [name] = [keywordValue].flat();
    const key = MESSAGE_OF_TYPE_OR_FORMAT[`${name}`];
    if (key) return key;
  }
  // `not: {}` allows no value at all.
  if (keyword === 'not' && !Object.keys(keywordValue as object).length) return 'empty';
  return MESSAGE_OF_KEYWORD[keyword] ?? 'refused';
}

/** Each message has its own name for the keyword's value, so it is given under all of them. */
function paramsOf(keyword: string, keywordValue: unknown): Params {
  const listsValues = keyword === 'enum' || keyword === 'const';
  const values = [keywordValue].flat().map((value) => (listsValues && hasParts(value) ? textOf(value) : value));
  return { count: keywordValue, min: keywordValue, max: keywordValue, step: keywordValue, values, other: values };
}

/**
 * Checks a model against a JSON Schema, and gives the first finding for each path.
 * `allowsExtra` names the paths that may have a value although the schema forbids one, such as a CSRF token's.
 */
export function findingsFor(schema: Schema, model: unknown, allowsExtra: (path: string) => boolean): Finding[] {
  const errors = checkValue(model, schema);
  if (!errors) return [{ path: '', message: ({ locale }) => `${sayForm('formNotChecked', locale)} ${TOO_MANY_STEPS}` }];

  const findings = new Map<string, Finding>();
  for (const error of errors) {
    if (isRedundant(error)) continue;
    const path = pathOf(schema, error);
    if (path === undefined || findings.has(path)) continue;
    const keywordValue = followSteps(schema, parsePointer(error.keywordLocation));
    const key = messageKeyOf(error.keyword, keywordValue);
    if (key === 'empty' && allowsExtra(path)) continue;
    findings.set(path, catalogueFinding(path, key, paramsOf(error.keyword, keywordValue)));
  }
  return [...findings.values()];
}
