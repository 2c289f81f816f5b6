import { isEqual } from '../../model/compare.js';
import { planField, type FieldPlan } from '../plan/field-plan.js';
import { schemaWithHints, type FieldSpec } from '../plan/field-spec.js';
import { createControlView } from './control-view.js';
import type { FieldView, ViewContext } from './field-view.js';
import { createCollapsedGroupView, createGroupView } from './group-view.js';
import { ListView } from './list-view.js';
import { rendererFor, type Renderer } from './renderers.js';

/** Gives the view for a spec: the old one if it still fits, a new one, or nothing if the path gets no field. */
export function updateView(context: ViewContext, spec: FieldSpec, old?: FieldView): FieldView | undefined {
  const flat = schemaWithHints(spec, context.hints);
  const renderer = flat['x-hidden'] ? undefined : rendererFor(flat);
  const plan = planField(spec, flat, !!renderer, context.notes);
  if (!plan) return undefined;

  const isRecursive = !spec.isRow && spec.ancestors.includes(flat.properties);
  const isCollapsed = isRecursive && !context.values.hasObjectAt(spec.name);
  const signature = signatureOf(plan, renderer, isCollapsed);
  let view = old;
  if (!view || !isEqual(view.signature, signature)) {
    context.countField();
    view = createView(context, plan, renderer, isCollapsed);
    view.signature = signature;
  }
  view.update?.(plan);
  return view;
}

/** All that a view cannot change once it is built. */
function signatureOf(
  { spec, flat, control }: FieldPlan,
  renderer: Renderer | undefined,
  isCollapsed: boolean,
): unknown[] {
  if (renderer) return [renderer, flat, spec.label];
  if (control) return [control, spec.label, flat.description, flat.default];
  return [flat.type, spec.readOnly, isCollapsed && spec.label];
}

function createView(
  context: ViewContext,
  plan: FieldPlan,
  renderer: Renderer | undefined,
  isCollapsed: boolean,
): FieldView {
  if (renderer || plan.control) return createControlView(plan, renderer);
  if (isCollapsed) return createCollapsedGroupView(context, plan.spec);
  if (plan.flat.type === 'array') return new ListView(context, plan.spec);
  return createGroupView(context, plan.spec);
}
