import { setAttribute } from '../../element/create.js';
import { createControlView } from './control-view.js';
import { createLumeo } from './create-lumeo.js';
import type { FieldView, ViewContext } from './field-view.js';
import { createCollapsedGroupView, createGroupView } from './group-view.js';
import { holdDisabled } from './hold.js';
import { ListView } from './list-view.js';
import { VariantView } from './variant-view.js';
import { logicOf, type ViewPlan } from './view-plan.js';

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
