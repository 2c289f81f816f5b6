import type { Params } from '../../messages/catalogue.js';
import { nameOf } from '../../messages/field-name.js';
import type { Finding } from '../../messages/finding.js';
import { formMessages, sayForm } from '../../messages/sections/form.js';
import { generatedMessages, sayGenerated } from '../../messages/sections/generated.js';
import { sayRule } from '../../messages/sections/rules.js';

function sectionWith(key: string): (key: never, locale: string, params: Params) => string {
  if (key in formMessages) return sayForm;
  if (key in generatedMessages) return sayGenerated;
  return sayRule;
}

/** A finding whose message comes from the catalogue, whichever section has the key. */
export function catalogueFinding(path: string, key: string, params?: Params): Finding {
  const say = sectionWith(key);
  return { path, message: (wording) => say(key as never, wording.locale, { ...params, label: nameOf(path, wording) }) };
}
