import { ValidationRun } from '../../controller/validation-run.js';
import { formMember, isSubmitButton, type Control } from '../binding/control.js';
import type { FieldView } from './field-view.js';
import { focusFirstError } from '../feedback/focus.js';
import { FormScope } from '../binding/form-scope.js';
import { SubmitGate } from '../submit/submit-gate.js';

/**
 * The scope of the fields that stand outside any `<lumeo-form>`, in one plain form or in none.
 * The form stays the page's: the browser validates it, and the fields block it through their controls' validity.
 */
class LoneScope extends FormScope {
  /** A person is asking for a submit in this task. A script's checkValidity() fires `invalid` too, and must show nothing. */
  #isAsking = false;

  override setMember(view: FieldView, isMember: boolean): void {
    super.setMember(view, isMember);
    if (isMember && !this.listening) this.connect();
    // A field that is only being moved comes back before this.
    if (isMember || this.views.size) return;
    queueMicrotask(() => {
      this.refresh();
      if (!this.views.size) this.disconnect();
    });
  }

  override connect(): void {
    super.connect();
    const { element: form, state } = this;
    if (!(form instanceof HTMLFormElement)) return;
    const options = { capture: true, signal: this.listening!.signal };
    const validate = (): ValidationRun => {
      state.submitCount++;
      return new ValidationRun(state, '', undefined, true);
    };
    const refuse = (): void => void focusFirstError(state.bound);
    const isSkipped = (button?: Control | null): boolean => formMember(form, 'noValidate') || !!button?.formNoValidate;
    this.form = form;
    const gate = new SubmitGate(this, { begin: ({ submitter }) => isSkipped(submitter) || validate(), refuse });
    gate.guard(form, options.signal);
    let submitter: Control | null = null;

    const noteAsking = (event: Event): void => {
      const button = (event.target as Element).closest<Control>('button,input,lumeo-button');
      if (event instanceof KeyboardEvent ? event.key !== 'Enter' : !button || !isSubmitButton(button)) return;
      this.#isAsking = true;
      submitter = event instanceof KeyboardEvent ? null : button;
      setTimeout(() => (this.#isAsking = false));
      // The browser goes by validity, which a value set by a script or a check that failed has left out of date.
      state.sync();
      for (const { check } of state.bound) check?.forgive();
    };
    for (const type of ['click', 'keydown']) form.getRootNode().addEventListener(type, noteAsking, options);
    // The browser fires no submit event here, but a control's pending work may yet mend what it has refused.
    const ask = (): void => void (state.isSubmitting || gate.ask({ form, submitter }));
    form.addEventListener('invalid', (event) => this.#onInvalid(event, ask), options);
  }

  #onInvalid(event: Event, ask: () => void): void {
    const control = event.target as Control;
    const field = this.grouping.bindingOf(control)?.field;
    if (!field) return;
    if (this.#isAsking) {
      event.preventDefault();
      if (field === this.state.bound.find((each) => each.blocker())) ask();
    } else {
      // After reportValidity() the browser has focused the control; after checkValidity() it has not.
      const hadFocus = control.matches(':focus-within');
      setTimeout(() => !hadFocus && control.matches(':focus-within') && field.reveal());
    }
  }
}

const scopes = new WeakMap<Node, LoneScope>();

export function loneScopeFor(field: Element): FormScope {
  const form = field.closest('form');
  const key = form ?? field.getRootNode();
  if (!scopes.has(key)) scopes.set(key, new LoneScope(form ?? document.documentElement));
  return scopes.get(key)!;
}
