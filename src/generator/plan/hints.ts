// What an author says about fields outside the schema.
import { childOf } from '../../model/access.js';
import type { Segment } from '../../model/path.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import type { FieldHint } from './field-hint.js';
import type { UiHint, UiSchema } from './ui-schema/ui-schema.js';

interface HintedField {
  schema: Schema;
  name: string;
  keys: Segment[];
  readOnly?: boolean;
}

export interface Hints {
  /** The form's `hints`. */
  byPath?: Record<string, FieldHint>;
  ui?: UiSchema;
}

/** Its `order` is that of the keys inside, and not the place that `x-order` gives. */
function keywordsOf(hint: UiHint, flat: Schema): Schema {
  const { title, description = flat.description, help, readOnly, ...rest } = hint;
  return {
    ...withPrefix({ ...rest, order: undefined }),
    title: title || flat.title,
    description: [description, help].filter(Boolean).join(' ') || undefined,
    readOnly: readOnly ?? flat.readOnly,
  };
}

function withPrefix(hint: object): Schema {
  const entries = Object.entries(hint).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [`x-${key}`, value]));
}

/** The spec's flat schema, with the author's hints merged in as `x-` keywords. */
export function schemaWithHints({ schema, name, keys, readOnly }: HintedField, { byPath, ui }: Hints): Schema {
  const flat = flatten(schema);
  const hint = byPath && (childOf(byPath, name.replace(/\[\d+]/g, '[]')) as FieldHint | undefined);
  // A list of choices is one control, but its labels may be given for its items.
  const optionLabels = flat.items && ui?.hintAt([...keys, 0])?.optionLabels;
  const uiHint = optionLabels ? { optionLabels, ...ui!.hintAt(keys) } : ui?.hintAt(keys);
  if (!hint && !uiHint && !readOnly) return flat;
  const hinted = { ...flat, ...(uiHint && keywordsOf(uiHint, flat)), ...withPrefix(hint ?? {}) };
  if (readOnly) hinted.readOnly = true;
  return hinted;
}
