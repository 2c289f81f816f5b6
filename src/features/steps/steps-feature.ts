import {
  allFieldsIn,
  fieldAt,
  postponeErrors,
  watchServerErrors,
  type FieldState,
  type FormController,
} from '../../extend/index.js';
import { isWithin } from '../../model/path.js';
import type { EnterKey } from './enter-key.js';
import type { StepFlow } from './step-flow.js';

/** Has the steps follow their form: its submits, its errors and its reset. Gives the function that ends this. */
export function joinForm(form: FormController, flow: StepFlow, enter: EnterKey, afterScan: () => void): () => void {
  const openFirstWith = (test: (field: FieldState) => boolean): void =>
    flow.open(flow.steps.shown.find((step) => allFieldsIn(form, step).some(test)));

  const unwatch = watchServerErrors(form, (fields) => openFirstWith((field) => fields.includes(field)));
  const unplug = form.use({
    name: 'steps',
    observedAttributes: ['data-action', 'formnovalidate'],
    afterScan,

    interceptSubmit({ submitter }) {
      // With neither a button nor Enter, it is a script that asks for the whole form to be sent.
      const meansNext = submitter ? !(submitter as HTMLButtonElement).formNoValidate : enter.isDown;
      const isTaken = meansNext && !flow.isLast;
      if (isTaken) void flow.next();
      else flow.callOff();
      return isTaken;
    },

    beforeFocus(target) {
      // The whole form's field stands for all the errors.
      if (target === fieldAt(form, '')) {
        openFirstWith((field) => field.errors.length > 0);
        flow.stayPut();
      } else {
        // For an object or a list, focus goes to the first control under it.
        const isUnder = ({ path, disabled }: FieldState): boolean => !disabled && isWithin(path, target.path);
        openFirstWith((field) => field === target || (!!target.path && isUnder(field)));
      }
    },

    afterLoad(isReset) {
      flow.stop();
      if (!isReset) return;
      const [first] = flow.steps.shown;
      flow.open(first);
      if (first) postponeErrors(form, first);
    },
  });
  return () => {
    unwatch();
    unplug();
  };
}
