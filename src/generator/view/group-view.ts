import { create, setAttribute, setText } from '../../element/create.js';
import { controlsIn, focusFirst } from '../../features/list/rows.js';
import type { FieldSpec } from '../plan/field-spec.js';
import { createLumeo } from './create-lumeo.js';
import type { FieldView, ViewContext } from './field-view.js';
import { PropertyViews } from './property-views.js';
import { markForTranslation } from './translated-text.js';

/** The fields of an object, in a `<fieldset>`. If a layout places them one by one, the view is only the object's message. */
export function createGroupView(context: ViewContext, { name, isRow }: FieldSpec, isInParts: boolean): FieldView {
  const legend = create('legend');
  const help = create('p');
  const message = createLumeo('form-message', { for: name });
  const properties = new PropertyViews(context, message);
  if (isInParts) {
    const view: FieldView = { element: message, update: ({ spec }) => void (view.parts = properties.update(spec)) };
    return view;
  }

  // A list already gives each row the role and the name of a group.
  const element = isRow ? create('div', {}, message) : create('fieldset', {}, legend, help, message);
  return {
    element,
    update({ spec, flat }) {
      setText(legend, spec.label);
      setText(help, flat.description);
      help.hidden = !flat.description;
      if (!isRow) setAttribute(element, 'aria-description', flat.description);
      context.place([...properties.update(spec).values()], element, message);
    },
  };
}

/** A recursive object would have fields without end, so it starts as a button that adds them. */
export function createCollapsedGroupView(context: ViewContext, { name, label }: FieldSpec): FieldView {
  const text = markForTranslation(create('span'), 'addGroup', label);
  const button = createLumeo('button', { name, variant: 'outline', size: 'sm' }, text);
  button.addEventListener('click', () => {
    const parent = button.parentElement!;
    const previous = button.previousElementSibling;
    // In a list, the name changes as rows move.
    context.values.addObjectAt(button.getAttribute('name')!);
    context.rebuild();
    // The group has taken the button's place.
    focusFirst(controlsIn(previous?.nextElementSibling ?? parent));
  });
  return { element: button };
}
