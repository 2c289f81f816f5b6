import { NgControl, type AbstractControl } from '@angular/forms';
import type { Field } from '../../controller/field.js';
import type { FormState } from '../../controller/form-state.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { Control } from '../../form/binding/control.js';
import type { FieldView } from '../../form/field/field-view.js';
import { SyncedDirective } from './synced-directive.js';
import { fieldAround, scopeAround } from './scope-around.js';
import { ErrorReporter } from './error-reporter.js';
import { ExclusionFollower } from './exclusion-follower.js';
import { ValueTracker } from './value-tracker.js';

export const FIELD_TAGS = 'lumeo-form-field,lumeo-form-item';

/** Passes an Angular form control's errors and state to the Lumeo field around its element. */
export abstract class FieldLink extends SyncedDirective<Control> {
  readonly #reporter = new ErrorReporter();
  readonly #values = new ValueTracker(this.node);
  readonly #exclusion = new ExclusionFollower(this.node, this.zone);
  #view?: FieldView;
  #unsubscribe?: () => void;
  #nameFromAngular?: string;
  #followed?: { state: FormState; path: string; unsubscribe(): void };

  /** @internal */
  override ngOnDestroy(): void {
    super.ngOnDestroy();
    this.#unsubscribe?.();
    this.#followed?.unsubscribe();
    this.#reporter.clear();
    // Not now, as a view is destroyed in the middle of change detection.
    queueMicrotask(() => this.#exclusion.release());
  }

  /** Gives Angular the value that the element holds, as an edit would. */
  protected abstract passValueOn(): void;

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
    this.#values.noteWrite(!control || (control.pristine && !control.touched));
    this.scheduleSync();
  }

  protected sync(control: AbstractControl): void {
    const { field, state } = this.#findBinding() ?? {};
    this.#followField(state, field);
    const hasDraftValue = field && this.#values.catchUp(state!, field);
    if (hasDraftValue) this.zone.run(() => this.passValueOn());
    this.#exclusion.follow(control);
    this.#reporter.report(state, field, control);
    // While the control has focus, the field decides when to show an error: a mended value gets no new one until blur.
    if (field && control.touched && !field.revealed && !this.node.matches(':focus-within')) field.reveal();
  }

  protected get valueAccessor(): unknown {
    return this.#directive?.valueAccessor;
  }

  /** Looked up late: `NgControl` injects the value accessor, so injecting it here would be circular. */
  get #directive(): NgControl | null {
    return this.injector.get(NgControl, null, { self: true });
  }

  /** A control that stands in no field element hears of drafts and conditions only in this way. */
  #followField(state?: FormState, field?: Field): void {
    const followed = this.#followed;
    if (state === followed?.state && field?.path === followed?.path) return;
    followed?.unsubscribe();
    this.#followed = undefined;
    if (!state || !field) return;
    const { path } = field;
    this.#followed = { state, path, unsubscribe: state.notifier.subscribe(() => this.scheduleSync(), path) };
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
