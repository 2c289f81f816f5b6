import { NgControl } from '@angular/forms';
import type { Field } from '../../controller/field.js';
import type { FormState } from '../../controller/form-state.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { Control } from '../../form/binding/control.js';
import type { FieldView } from '../../form/field/field-view.js';
import { SyncedDirective, type AngularControl } from './synced-directive.js';
import { fieldAround, scopeAround } from './scope-around.js';
import { ErrorReporter } from './error-reporter.js';
import { ExclusionFollower } from './exclusion-follower.js';
import { loadedForms } from './form-refs.js';
import { SignalControl } from './signal-control.js';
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
  #signalControl?: SignalControl;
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

  protected get control(): AngularControl | null | undefined {
    const signalControl = this.signalControl;
    if (!signalControl) return this.#directive?.control;
    return signalControl.path === undefined ? undefined : signalControl;
  }

  protected get signalControl(): SignalControl | undefined {
    this.#signalControl ??= SignalControl.behind(this.#directive);
    return this.#signalControl;
  }

  protected get watchedValues(): unknown[] {
    return [this.node.isConnected, this.node.validationMessage, this.#path];
  }

  /**
   * Names the element after its Angular path, unless the author has named it. The name makes the value part of the
   * form's data, and lets a server's errors find the field.
   */
  protected updateName(): void {
    const name = this.#path;
    const current = this.node.getAttribute('name');
    // `[formField]` allows no name of the author's, and gives a native control one that starts with its form's.
    const isAuthorsName = current && current !== this.#nameFromAngular && !this.signalControl;
    if (!name || name === current || isAuthorsName) return;
    this.#nameFromAngular = name;
    this.node.setAttribute('name', name);
  }

  protected noteWrite(): void {
    const { control } = this;
    // A reset makes the control pristine and untouched before it writes.
    const isInitial = !control || (control.pristine && !control.touched);
    this.#values.noteWrite(isInitial && !loadedForms.has(this.node.closest('lumeo-form')!));
    this.scheduleSync();
  }

  protected sync(control: AngularControl): void {
    const { field, state } = this.#findBinding() ?? {};
    this.#followField(state, field);
    const hasDraftValue = field && this.#values.catchUp(state!, field);
    if (hasDraftValue) this.zone.run(() => this.passValueOn());
    // Only its own rules can disable a field of a signal form, so Angular goes on checking one that is out of the form.
    const isSignal = control instanceof SignalControl;
    if (!isSignal) this.#exclusion.follow(control);
    this.#reporter.report(state, field, isSignal && field?.disabled ? {} : control);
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

  get #path(): string | undefined {
    return this.signalControl ? this.signalControl.path : this.#directive?.path?.join('.');
  }

  /** A control that stands in no field element hears of drafts and conditions only in this way. */
  #followField(state?: FormState, field?: Field): void {
    const followed = this.#followed;
    if (state === followed?.state && field?.path === followed?.path) return;
    followed?.unsubscribe();
    this.#followed = undefined;
    if (!state || !field) return;
    const { path } = field;
    // An edit elsewhere may change a signal field's errors, and a submit may come before Angular next renders.
    const unsubscribe = state.notifier.subscribe(() => this.scheduleSync(), this.signalControl ? undefined : path);
    this.#followed = { state, path, unsubscribe };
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
