// Names the options of a chooser.
import { humanize } from '../../messages/finding.js';
import { sayGenerated } from '../../messages/sections/generated.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { namedKeys } from '../../validation/json-schema/object-keys.js';
import { listedValues } from '../../validation/json-schema/unions.js';
import { textOf } from '../../validation/json-schema/value-text.js';
import { JSON_BRANCH, type Variant } from '../../validation/json-schema/variants.js';
import { WORDS_OF_TYPE } from '../../validation/json-schema/type-words.js';

/** A longer label would not fit a select on a phone. */
const MAX_NAMED_PARTS = 3;

const summarise = (parts: string[]): string =>
  parts.slice(0, MAX_NAMED_PARTS).join(', ') + (parts.length > MAX_NAMED_PARTS ? ', …' : '');

/** What sets a variant of an object apart: the fields that others lack or do not require, or a value that it fixes. */
function ownFields({ schema }: Variant, all: Variant[]): string[] {
  const fields = Array.from(namedKeys(schema), ([key, property]) => ({ key, flat: flatten(property) }));
  const labelOf = ({ key, flat }: (typeof fields)[number]): string => flat.title ?? humanize(key);
  const others = all.map((other) => other.schema).filter((other) => other !== schema);
  const lacked = fields.filter(({ key }) => others.some((other) => !namedKeys(other).has(key)));
  if (lacked.length) return lacked.map(labelOf);
  const fixed = fields.filter(
    ({ key, flat }) =>
      listedValues(flat)?.length === 1 && others.some((other) => flatten(namedKeys(other).get(key)!) !== flat),
  );
  if (fixed.length) return fixed.map((field) => `${labelOf(field)}: ${textOf(listedValues(field.flat)![0])}`);
  return fields
    .filter(({ key }) => schema.required?.includes(key) && others.some((other) => !other.required?.includes(key)))
    .map(labelOf);
}

/** A variant's title, or else what its values, its fields or its type say about it. */
function describe(variant: Variant, all: Variant[], locale: string): string {
  const { schema, branch, title } = variant;
  if (title) return title;
  if (branch === JSON_BRANCH) return sayGenerated('kindJson', locale);
  const type = schema.prefixItems ? 'array' : `${schema.type}`;
  const values = type === 'boolean' ? [] : (listedValues(schema) ?? []).map(textOf);
  const parts = type === 'object' ? ownFields(variant, all) : values;
  const key = WORDS_OF_TYPE[type]?.kind;
  return (
    summarise(parts) ||
    (type === 'string' && schema.format && humanize(schema.format)) ||
    (key ? sayGenerated(key, locale) : '')
  );
}

export function labelsOf(variants: Variant[], locale: string): string[] {
  const labels = variants.map((variant) => describe(variant, variants, locale));
  return labels.map((label, index) => {
    const numbered = sayGenerated('kindNumbered', locale, { count: index + 1 });
    const isAlone = labels.indexOf(label) === labels.lastIndexOf(label);
    if (label && isAlone) return label;
    return label && label !== sayGenerated('kindGroup', locale) ? `${numbered}: ${label}` : numbered;
  });
}
