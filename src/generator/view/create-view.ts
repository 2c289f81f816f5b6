import { setAttribute } from '../../element/create.js';
import type { FieldPlan } from '../plan/field-plan.js';
import { createControlView } from './control-view.js';
import { createLumeo } from './create-lumeo.js';
import type { FieldView, ViewContext } from './field-view.js';
import { createCollapsedGroupView, createGroupView } from './group-view.js';
import { holdDisabled } from './hold.js';
import { ListView } from './list-view.js';
import type { Renderer } from './renderers.js';
import { VariantView } from './variant-view.js';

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

function logicOf({ spec, flat }: FieldPlan): [attribute: string, value: string][] {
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

function createPlainView(context: ViewContext, plan: ViewPlan): FieldView {
  if (plan.renderer || plan.control) return createControlView(context, plan, plan.renderer);
  if (plan.variants) return new VariantView(context);
  if (plan.isCollapsed) return createCollapsedGroupView(context, plan.spec);
  if (plan.flat.type === 'array') return new ListView(context, plan.spec);
  return createGroupView(context, plan.spec, plan.isInParts && !logicOf(plan).length);
}

export function createView(context: ViewContext, plan: ViewPlan): FieldView {
  const view = createPlainView(context, plan);
  if (plan.flat['x-disabled'] && !plan.spec.isVariant) holdDisabled(view.element, true);
  const logic = logicOf(plan);
  if (!logic.length) return view;
  const takesLogic = view.element.matches('lumeo-form-field,lumeo-form-array');
  const element = takesLogic ? view.element : createLumeo('form-section', {}, view.element);
  for (const [attribute, value] of logic) setAttribute(element, attribute, value);
  return { element, update: (next) => view.update?.(next) };
}
