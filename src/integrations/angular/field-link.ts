import { NgControl, type AbstractControl } from '@angular/forms';
import { ContextEvent } from '@lit/context';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { fieldContext } from '../../element/context.js';
import type { Control } from '../../form/binding/control.js';
import type { FieldView } from '../../form/field/field-view.js';
import { Follower } from './synced-directive.js';
import { scopeAround } from './scope-around.js';
import { Verdicts } from './error-reporter.js';

export const FIELD_TAGS = 'lumeo-form-field,lumeo-form-item';

/** Gives the field around a control the verdicts and the state of that control's Angular form control. */
export abstract class FieldLink extends Follower<Control> {
  readonly #verdicts = new Verdicts();
  #view?: FieldView;
  #unsubscribe?: () => void;
  #lentName?: string;
  /** Angular has written a value that the field has not read yet. A fresh one is a first value, or a reset's. */
  #written?: 'fresh' | 'changed';

  /** @internal */
  override ngOnDestroy(): void {
    super.ngOnDestroy();
    this.#unsubscribe?.();
    this.#verdicts.withdraw();
  }

  protected get control(): AbstractControl | null | undefined {
    return this.#directive?.control;
  }

  protected get ownFacts(): unknown[] {
    return [this.node.isConnected, this.node.validationMessage, this.#directive?.path?.join()];
  }

  /** The name makes the value part of the form's data, and lets a server's errors find the field. */
  protected lendName(): void {
    const name = this.#directive?.path?.join('.');
    const present = this.node.getAttribute('name');
    if (name && name !== present && (!present || present === this.#lentName)) {
      this.node.setAttribute('name', (this.#lentName = name));
    }
  }

  protected noteWrite(): void {
    const { control } = this;
    // A reset marks the control before it writes.
    this.#written = !control || (control.pristine && !control.touched) ? 'fresh' : 'changed';
    this.schedule();
  }

  protected sync(control: AbstractControl): void {
    const { field, state } = this.#findBinding() ?? {};
    if (field && this.#written) {
      state!.sync([field]);
      if (this.#written === 'fresh') {
        field.setInitial(field.value);
        field.resetInteraction();
        field.setMarkedDirty(false);
      }
      this.#written = undefined;
    }
    this.#verdicts.report(state, field, control);
    // While someone types, the field's own rule holds: a mended value is not judged again until they leave.
    if (field && control.touched && !field.revealed && !this.node.matches(':focus-within')) field.reveal();
  }

  /** Not injected, because it injects the value accessor. */
  get #directive(): NgControl | null {
    return this.injector.get(NgControl, null, { self: true });
  }

  #findBinding(): ControlBinding | undefined {
    const { node } = this;
    if (!this.#view?.element.contains(node)) {
      this.#unsubscribe?.();
      this.#view = undefined;
      node.dispatchEvent(new ContextEvent(fieldContext, node, (view) => (this.#view = view as FieldView)));
      this.#unsubscribe = (this.#view as FieldView | undefined)?.subscribe(() => this.schedule());
    }
    const scope = this.#view?.scope ?? scopeAround(node);
    scope?.refresh();
    return scope?.grouping.bindingOf(node);
  }
}
