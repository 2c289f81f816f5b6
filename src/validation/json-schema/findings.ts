import { nameOf } from '../../messages/field-name.js';
import { childOf } from '../../model/access.js';
import { hasParts } from '../../model/compare.js';
import { formatPath, joinPath, parsePath } from '../../model/path.js';
import type { Params } from '../../messages/catalogue.js';
import { formMessages, sayForm } from '../../messages/sections/form.js';
import { generatedMessages, sayGenerated } from '../../messages/sections/generated.js';
import { sayRule } from '../../messages/sections/rules.js';
import type { Finding } from '../../messages/finding.js';
import { checkValue, TOO_MANY_STEPS } from './check-value.js';
import { flatten } from './flatten.js';
import { decodeStep } from './read-schema.js';
import { textOf, type Schema } from './schema.js';

/** The catalogue's key for a keyword, or for the value of `type` or `format`. */
const WORDING: Record<string, string | undefined> = {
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
  email: 'email',
  uri: 'url',
  url: 'url',
  date: 'date',
  'date-time': 'date',
  string: 'text',
  number: 'number',
  integer: 'wholeNumber',
  array: 'list',
  object: 'group',
};

/** These only say that a schema inside them failed, which has a finding of its own. */
const ENCLOSING = /^(if|allOf|anyOf|items|properties|\w+(?<!min|max|unique)(Items|Properties))$/;

const stepsOf = (pointer: string): string[] => pointer.split('/').slice(1).map(decodeStep);

export function builtInFinding(path: string, key: string, params?: Params): Finding {
  const say = (key in formMessages ? sayForm : key in generatedMessages ? sayGenerated : sayRule) as typeof sayRule;
  return { path, message: (wording) => say(key as never, wording.locale, { ...params, label: nameOf(path, wording) }) };
}

/** Checks a model against a JSON Schema, and gives the first finding for each path. */
export function jsonFindings(schema: Schema, model: unknown, isHandWritten: (path: string) => boolean): Finding[] {
  const findings = new Map<string, Finding>();
  const errors = checkValue(model, schema, false);
  if (!errors) return [{ path: '', message: ({ locale }) => `${sayForm('formNotChecked', locale)} ${TOO_MANY_STEPS}` }];
  for (const { keyword, keywordLocation, instanceLocation, error } of errors) {
    // Of a union, the first branch is the one that has the field.
    if (ENCLOSING.test(keyword) || /\/(any|one)Of\/[1-9]/.test(keywordLocation) || error.includes('(0 matches)'))
      continue;
    const steps = stepsOf(keywordLocation);
    const limit = steps.reduce<unknown>(childOf, schema);
    let path = formatPath(parsePath(stepsOf(instanceLocation).join('.')));
    let key = (/^(type|format)$/.test(keyword) && childOf(WORDING, `${[limit].flat()[0]}`)) || WORDING[keyword];
    if (keyword === 'required') {
      const name = /"(.*)"/s.exec(error)![1];
      const owner = steps.slice(0, -1).reduce<unknown>(childOf, schema) as Schema;
      // The server fills these in.
      if (flatten(flatten(owner).properties?.[name] ?? {}).readOnly) continue;
      path = joinPath(path, name);
    }
    if (keyword === 'not' && !Object.keys(limit as object).length) key = 'empty';
    // A field that the author has added, such as a CSRF token, is not the schema's business.
    if (findings.has(path) || (key === 'empty' && isHandWritten(path))) continue;
    const shown = [limit]
      .flat()
      .map((each) => (hasParts(each) && /^(enum|const)$/.test(keyword) ? textOf(each) : each));
    const params = { count: limit, min: limit, max: limit, step: limit, values: shown, other: shown };
    findings.set(path, builtInFinding(path, (key as string) ?? 'refused', params));
  }
  return [...findings.values()];
}
