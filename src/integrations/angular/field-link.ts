import { NgControl, type AbstractControl } from '@angular/forms';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { Control } from '../../form/binding/control.js';
import type { FieldView } from '../../form/field/field-view.js';
import { SyncedDirective } from './synced-directive.js';
import { fieldAround, scopeAround } from './scope-around.js';
import { ErrorReporter } from './error-reporter.js';

export const FIELD_TAGS = 'lumeo-form-field,lumeo-form-item';

/** Passes an Angular form control's errors and state to the Lumeo field around its element. */
export abstract class FieldLink extends SyncedDirective<Control> {
  readonly #reporter = new ErrorReporter();
  #view?: FieldView;
  #unsubscribe?: () => void;
  #nameFromAngular?: string;
  /** Angular has written a value that the field has not read yet. It is `initial` for a first value or a reset. */
  #unreadWrite?: 'initial' | 'changed';

  /** @internal */
  override ngOnDestroy(): void {
    super.ngOnDestroy();
    this.#unsubscribe?.();
    this.#reporter.clear();
  }

  protected get control(): AbstractControl | null | undefined {
    return this.#directive?.control;
  }

  protected get watchedValues(): unknown[] {
    return [this.node.isConnected, this.node.validationMessage, this.#directive?.path?.join()];
  }

  /**
   * Names the element after its Angular path, unless the author has named it. The name makes the value part of the
   * form's data, and lets a server's errors find the field.
   */
  protected updateName(): void {
    const name = this.#directive?.path?.join('.');
    const current = this.node.getAttribute('name');
    const isAuthorsName = current && current !== this.#nameFromAngular;
    if (!name || name === current || isAuthorsName) return;
    this.#nameFromAngular = name;
    this.node.setAttribute('name', name);
  }

  protected noteWrite(): void {
    const { control } = this;
    // A reset makes the control pristine and untouched before it writes.
    this.#unreadWrite = !control || (control.pristine && !control.touched) ? 'initial' : 'changed';
    this.scheduleSync();
  }

  protected sync(control: AbstractControl): void {
    const { field, state } = this.#findBinding() ?? {};
    if (field && this.#unreadWrite) {
      state!.sync([field]);
      if (this.#unreadWrite === 'initial') {
        field.setInitial(field.value);
        field.resetInteraction();
        field.setMarkedDirty(false);
      }
      this.#unreadWrite = undefined;
    }
    this.#reporter.report(state, field, control);
    // While the control has focus, the field decides when to show an error: a mended value gets no new one until blur.
    if (field && control.touched && !field.revealed && !this.node.matches(':focus-within')) field.reveal();
  }

  /** Looked up late: `NgControl` injects the value accessor, so injecting it here would be circular. */
  get #directive(): NgControl | null {
    return this.injector.get(NgControl, null, { self: true });
  }

  #findBinding(): ControlBinding | undefined {
    const { node } = this;
    if (!this.#view?.element.contains(node)) {
      this.#unsubscribe?.();
      this.#view = fieldAround(node);
      this.#unsubscribe = this.#view?.subscribe(() => this.scheduleSync());
    }
    const scope = this.#view?.scope ?? scopeAround(node);
    scope?.refresh();
    return scope?.grouping.bindingOf(node);
  }
}
