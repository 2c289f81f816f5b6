import { startValidation, type ValidationRun } from '../../controller/validation-run.js';
import { hasTag } from '../../element/any-window.js';
import { closest } from '../../element/selecting.js';
import { formMember, isSubmitButton, type Control } from '../../form/binding/control.js';
import { FormScope } from '../../form/binding/form-scope.js';
import type { ScopeMember } from '../../form/binding/scope-member.js';
import { focusFirstError } from '../../form/feedback/focus.js';
import type { SubmitSource } from '../../form/submit/settings.js';
import { SubmitGate, type SubmitSteps } from '../../form/submit/submit-gate.js';

/**
 * The scope of the fields that stand outside any `<lumeo-form>`, in one plain form or in none.
 * The form stays the page's: the browser validates it, and the fields block it through their controls' validity.
 */
class LoneScope extends FormScope implements SubmitSteps {
  readonly #gate: SubmitGate = new SubmitGate(this, this);
  /** Set while a person is asking for a submit. A script's checkValidity() fires `invalid` too, and must show nothing. */
  #request?: SubmitSource;

  override addMember(member: ScopeMember): void {
    super.addMember(member);
    if (!this.connection) this.connect();
  }

  override removeMember(member: ScopeMember): void {
    super.removeMember(member);
    if (this.members.size) return;
    // A field that is only being moved comes back before this.
    queueMicrotask(() => {
      this.refresh();
      if (!this.members.size) this.disconnect();
    });
  }

  override connect(): void {
    super.connect();
    const form = this.element;
    if (!hasTag(form, 'form')) return;
    const options = { capture: true, signal: this.connection! };
    this.setForm(form);
    this.#gate.guard(form, options.signal);
    for (const type of ['click', 'keydown']) {
      form.getRootNode().addEventListener(type, (event) => this.#noteRequest(event, form), options);
    }
    form.addEventListener('invalid', (event) => this.#onInvalid(event), options);
  }

  begin({ form, submitter }: SubmitSource): ValidationRun | 'passed' {
    if (formMember(form, 'noValidate') || (submitter as Control | null)?.formNoValidate) return 'passed';
    this.state.countSubmit();
    return startValidation(this.state, { announce: false });
  }

  refuse(): void {
    focusFirstError(this, this.state.fields.bound);
  }

  #noteRequest(event: Event, form: HTMLFormElement): void {
    const { state } = this;
    const isKey = event instanceof KeyboardEvent;
    const button = isKey ? null : closest<Control>(event.target as Element, 'button,input,lumeo-button');
    const asksForSubmit = isKey ? event.key === 'Enter' : button && isSubmitButton(button);
    if (!asksForSubmit) return;
    this.#request = { form, submitter: button };
    setTimeout(() => (this.#request = undefined));
    // The browser goes by validity, which a value set by a script or a check that failed has left out of date.
    state.sync();
    for (const field of state.fields.bound) state.asyncChecks?.checkOf(field)?.allowRetry();
  }

  #onInvalid(event: Event): void {
    const { state } = this;
    const control = event.target as Control;
    const field = this.grouping.bindingOf(control)?.field;
    if (!field) return;
    if (this.#request) {
      event.preventDefault();
      const isFirstError = field === state.fields.bound.find((each) => each.blockingError());
      // The browser fires no submit event here, but a control's pending work may yet mend what it has refused.
      if (isFirstError && !state.isSubmitting) this.#gate.ask(this.#request);
    } else if (!control.matches(':focus-within')) {
      // After reportValidity() the browser has focused the control; after checkValidity() it has not.
      setTimeout(() => {
        if (control.matches(':focus-within')) field.reveal();
      });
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
