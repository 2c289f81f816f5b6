import { fillTemplate } from '../../messages/catalogue.js';
import { humanize } from '../../messages/finding.js';
import { sayForm } from '../../messages/sections/form.js';
import { sayLogic } from '../../messages/sections/logic.js';
import { hasParts, isBlank } from '../../model/compare.js';
import { allows, type Shape } from '../../validation/shapes/shape.js';
import type { Place } from './places.js';
import type { FieldLogic } from './read-logic.js';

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

export function requiredMessage(logic: FieldLogic, { path, value }: Place, types: Shape[], locale: string): string {
  const params = { label: logic.label || humanize(path) };
  if (logic.messageRequired) return fillTemplate(logic.messageRequired, locale, params);
  return sayForm(requiredKey(value, types), locale, params);
}

export function ruleMessage(logic: FieldLogic, { path }: Place, locale: string): string {
  const params = { label: logic.label || humanize(path) };
  return logic.messageRule ? fillTemplate(logic.messageRule, locale, params) : sayLogic('ruleBroken', locale, params);
}
