import { fillTemplate } from '../../messages/catalogue.js';
import { nameOf } from '../../messages/field-name.js';
import type { Finding } from '../../messages/finding.js';
import { sayForm } from '../../messages/sections/form.js';
import { sayLogic } from '../../messages/sections/logic.js';
import { hasParts, isBlank } from '../../model/compare.js';
import { allows, type Shape } from '../shapes/shape.js';
import type { Place } from './places.js';
import type { FieldLogic } from './logic-field.js';

/** A blank, an unticked box, or a list or an object with nothing but those in it. */
export function isUnanswered(value: unknown): boolean {
  return hasParts(value) ? Object.values(value).every(isUnanswered) : isBlank(value) || value === false;
}

/** The browser words this by the control. Here the type is all that shows which control it was. */
function requiredKey(value: unknown, types: Shape[]): Parameters<typeof sayForm>[0] {
  if (value === false || allows(types, 'boolean')) return 'requiredTick';
  const itemTypes = types.flatMap((type) => (type.kind === 'array' ? (type.at?.(0) ?? []) : [type]));
  if (allows(itemTypes, 'file')) return 'requiredFile';
  return allows(types, 'array') || types.some(({ options }) => options) ? 'requiredChoice' : 'required';
}

export function requiredFinding(logic: FieldLogic, { path, value }: Place, types: Shape[]): Finding {
  return {
    path,
    message(wording) {
      const params = { label: logic.label || nameOf(path, wording) };
      if (logic.messageRequired) return fillTemplate(logic.messageRequired, wording.locale, params);
      return sayForm(requiredKey(value, types), wording.locale, params);
    },
  };
}

/** The error is at `path`. In a group that is the first field, while the message names the group. */
export function ruleFinding(logic: FieldLogic, path: string, namedPath: string): Finding {
  return {
    path,
    message(wording) {
      const params = { label: logic.label || nameOf(namedPath, wording) };
      if (logic.messageRule) return fillTemplate(logic.messageRule, wording.locale, params);
      return sayLogic('ruleBroken', wording.locale, params);
    },
  };
}
