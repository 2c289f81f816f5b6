import type { Field } from '../../controller/field.js';
import { lateRenders } from '../../element/late-renders.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { useInEveryForm, type FormFeature } from '../../form/form-feature.js';
import { searchPart } from './changed-part.js';
import { SlicedRenders } from './sliced-renders.js';
import { SlotContents } from './slot-contents.js';

function createFeature(scope: FormScope, queue: SlicedRenders): FormFeature {
  const slots = new SlotContents();
  const renderIfWaiting = (field?: Field): void => {
    const binding = field?.binding as ControlBinding | undefined;
    const element = binding?.container?.element;
    if (element && queue.has(element)) element.renderNow();
    if (binding) queue.catchUp(binding.controls[0]);
  };
  // A screen reader reads a control as it takes focus.
  const onFocus = (event: Event): void => {
    for (const node of event.composedPath()) renderIfWaiting(scope.grouping.bindingOf(node)?.field);
  };
  return {
    name: 'long-forms',
    attached: (signal) => scope.visibleForm.addEventListener('focusin', onFocus, { signal, capture: true }),
    searchPart(changed) {
      if (!scope.owner || !scope.isLong) return undefined;
      slots.narrow(changed);
      return searchPart(scope, changed);
    },
    afterScan() {
      const { part, element, visibleForm, shadowRoots } = scope;
      if (part) slots.remember(part.touched);
      else if (scope.isLong) slots.rememberAllIn(new Set([element, visibleForm, ...shadowRoots]));
    },
    afterValidate: () => queue.finish(),
    // A scroll would end in the wrong place if a summary or the fields on its way grew afterwards.
    beforeFocus(target) {
      const { fields } = scope.state;
      const { bound } = fields;
      // The whole form's field stands for the summary itself.
      if (target !== fields.get('')) queue.finishLists();
      for (const field of bound.slice(0, bound.indexOf(target as Field) + 1)) renderIfWaiting(field);
    },
  };
}

/** Makes a long form render what is seen first, and search only what has changed. */
export function installLongForms(): void {
  let queue: SlicedRenders | undefined;
  useInEveryForm('long-forms', (scope) => createFeature(scope, (lateRenders.queue = queue ??= new SlicedRenders())));
}
