import type { Params } from '../../messages/catalogue.js';
import { nameOf } from '../../messages/field-name.js';
import type { Finding, MessageContext } from '../../messages/finding.js';
import { formMessages, sayForm } from '../../messages/sections/form.js';
import { ruleMessages, sayRule } from '../../messages/sections/rules.js';
import { saySchema, type schemaMessages } from '../../messages/sections/schemas.js';
import { parsePath } from '../../model/path.js';
import { keyOfStep } from './key-steps.js';

export type CatalogueKey = keyof (typeof formMessages & typeof ruleMessages & typeof schemaMessages);

/** Words that depend on the language or the labels at the time they are shown. */
export type Phrase = (wording: MessageContext) => string;

function sectionWith(key: string): (key: never, locale: string, params: Params) => string {
  if (key in formMessages) return sayForm;
  return key in ruleMessages ? sayRule : saySchema;
}

/** Like `nameOf`, but a key that had to be spelled as a step is shown as it is in the data. */
export function fieldName(path: string, wording: MessageContext): string {
  const step = `${parsePath(path).findLast((each) => typeof each === 'string') ?? ''}`;
  const key = keyOfStep(step);
  return wording.labelOf(path) || (key !== step && key) || nameOf(path, wording);
}

/** A finding whose message comes from the catalogue, whichever section has the key. A parameter may be a `Phrase`. */
export function catalogueFinding(path: string, key: CatalogueKey, params: Params = {}): Finding {
  const say = sectionWith(key);
  function message(wording: MessageContext): string {
    const worded: Params = { label: fieldName(path, wording) };
    for (const [name, value] of Object.entries(params)) {
      worded[name] = typeof value === 'function' ? value(wording) : value;
    }
    return say(key as never, wording.locale, worded);
  }
  return { path, message };
}
