import { create, setAttribute, setText } from '../../element/create.js';
import { controlsIn, focusFirst } from '../../features/list/rows.js';
import type { FieldSpec } from '../plan/field-spec.js';
import { createLumeo } from './create-lumeo.js';
import type { FieldView, ViewContext } from './field-view.js';
import { PropertyViews } from './property-views.js';
import { markForTranslation } from './translated-text.js';

/** The fields of an object, in a `<fieldset>`. */
export function createGroupView(context: ViewContext, { name, isRow }: FieldSpec): FieldView {
  const legend = create('legend');
  const help = create('p');
  const message = createLumeo('form-message', { for: name });
  // A list already gives each row the role and the name of a group.
  const element = isRow ? create('div', {}, message) : create('fieldset', {}, legend, help, message);
  const properties = new PropertyViews(context);
  return {
    element,
    update({ spec, flat }) {
      setText(legend, spec.label);
      setText(help, flat.description);
      help.hidden = !flat.description;
      if (!isRow) setAttribute(element, 'aria-description', flat.description);
      context.place(properties.update(spec), element, message);
    },
  };
}

/** A recursive object would have fields without end, so it starts as a button that adds them. */
export function createCollapsedGroupView(context: Pick<ViewContext, 'expand'>, { name, label }: FieldSpec): FieldView {
  const text = markForTranslation(create('span'), 'addGroup', label);
  const button = createLumeo('button', { name, variant: 'outline', size: 'sm' }, text);
  button.addEventListener('click', () => {
    const parent = button.parentElement!;
    const previous = button.previousElementSibling;
    // In a list, the name changes as rows move.
    context.expand(button.getAttribute('name')!);
    // The group has taken the button's place.
    focusFirst(controlsIn(previous?.nextElementSibling ?? parent));
  });
  return { element: button, isCollapsed: true };
}
