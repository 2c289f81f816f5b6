import { setAttribute } from '../../element/create.js';
import { languageOf } from '../../element/language.js';
import { sayGenerated } from '../../messages/sections/generated.js';
import type { FieldPlan } from '../plan/field-plan.js';
import { buildControl, isCheckable } from './build-control.js';
import { createLumeo } from './create-lumeo.js';
import type { FieldView, ViewContext } from './field-view.js';
import { holdsJson } from './json-box.js';
import type { Renderer } from './renderers.js';

/** A control in a `<lumeo-form-field>`. It comes from the author's renderer if there is one. */
export function createControlView({ form, values }: ViewContext, plan: FieldPlan, renderer?: Renderer): FieldView {
  const { spec, flat, controlDefault } = plan;
  const { name, label } = spec;
  const rendered = renderer?.({ name, label, schema: { ...flat, default: controlDefault } });
  const control = rendered ?? buildControl(plan.control!, label, controlDefault);
  const kind = renderer ? undefined : plan.control!.kind;
  if (kind === 'hidden') {
    control.setAttribute('name', name);
    return { element: control };
  }

  const field = createLumeo('form-field', {}, control);
  control.setAttribute('name', name);
  if (!isCheckable(kind)) setAttribute(field, 'label', label);
  setAttribute(field, 'help-text', flat.description);
  if (kind !== 'json') return { element: field };
  const view: FieldView = {
    element: field,
    update(next) {
      setAttribute(field, 'help-text', [flat.description, sayGenerated('jsonHelp', languageOf(form))].join(' ').trim());
      values.facts.report(view, { element: field, spec: next.spec, isLiteral: () => holdsJson(control) });
    },
  };
  return view;
}
