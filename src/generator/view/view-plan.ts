import type { FieldPlan } from '../plan/field-plan.js';
import type { Renderer } from './renderers.js';

export interface ViewPlan extends FieldPlan {
  renderer?: Renderer;
  /** It is only a button that adds the group. */
  isCollapsed: boolean;
  /** A layout places the group's fields one by one. */
  isInParts: boolean;
}

export const COLLAPSED = 'collapsed';

/** The schema has each of these with `x-` before it. */
const LOGIC_ATTRIBUTES = ['show-if', 'disabled-if', 'required-if', 'rule', 'message-rule'];

export function logicOf({ spec, flat }: FieldPlan): [attribute: string, value: string][] {
  const present = spec.isVariant ? [] : LOGIC_ATTRIBUTES.filter((attribute) => flat[`x-${attribute}`]);
  return present.map((attribute) => [attribute, `${flat[`x-${attribute}`]}`]);
}

/** All that a view cannot change once it is built. */
export function signatureOf(plan: ViewPlan): unknown[] {
  const { spec, flat, control, renderer } = plan;
  const common = [logicOf(plan), flat['x-disabled']];
  if (renderer) return [...common, renderer, flat, spec.label];
  if (control) return [...common, control, spec.label, flat.description, flat.default];
  if (plan.isCollapsed) return [...common, COLLAPSED, spec.label];
  return [...common, flat.type, !plan.variants, spec.readOnly, plan.isInParts];
}
