import * as core from '@angular/core';
import type { FormControl } from '@angular/forms';
import { FIELD_TAGS, FieldLink } from './field-link.js';
import { SignalControl } from './signal-control.js';
import type { AngularControl } from './synced-directive.js';

/** Shows Angular's errors for a native control in a Lumeo field. Angular's own accessors carry its value. */
export class NativeLink extends FieldLink {
  static ɵfac: unknown = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: NativeLink,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  } as never);

  static ɵdir: core.ɵɵDirectiveDeclaration<
    NativeLink,
    'input,select,textarea',
    never,
    Record<never, never>,
    Record<never, never>,
    never,
    never,
    true,
    never
  > = core.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '21.0.0',
    ngImport: core,
    type: NativeLink,
    isStandalone: true,
    selector: 'input,select,textarea',
  } as never);

  #awaitsDefinition = false;
  #signalValue: unknown;

  /** @internal */
  override ngAfterViewChecked(): void {
    super.ngAfterViewChecked();
    const { control } = this;
    if (!(control instanceof SignalControl)) return;
    // Angular has just written the name and the value, and tells nobody.
    this.updateName();
    if (control.value !== this.#signalValue) this.noteWrite();
    this.#signalValue = control.value;
  }

  /** A control outside any Lumeo field is left alone. */
  protected override get control(): AngularControl | null | undefined {
    return this.node.closest(FIELD_TAGS) && super.control;
  }

  protected override sync(control: AngularControl, isNew?: boolean): void {
    if (!this.#awaitsDefinition) {
      this.awaitDefinitions([this.node.closest(FIELD_TAGS)!.localName], () => this.scheduleSync());
      this.#awaitsDefinition = true;
    }
    if (isNew && !(control instanceof SignalControl)) {
      (control as FormControl).registerOnChange(NativeLink.#writeListener(new WeakRef(this)));
      this.noteWrite();
    }
    this.updateName();
    super.sync(control);
  }

  /** Calls Angular's accessor as its own listener would. An event would pass for a person's edit with everyone else. */
  protected passValueOn(): void {
    const { node } = this;
    const accessor = this.valueAccessor as { onChange?(given: unknown): void } | null;
    // A signal form has no accessor. An event that does not bubble reaches its listener, and not the form's.
    if (this.signalControl) node.dispatchEvent(new Event('input'));
    else if (node.type === 'checkbox') accessor?.onChange?.(node.checked);
    else if (node.type === 'select-multiple') accessor?.onChange?.(node);
    else if (node.type !== 'radio' || node.checked) accessor?.onChange?.(node.value);
  }

  /** Angular has no way to remove this listener, so it must not keep the directive alive. */
  static #writeListener(link: WeakRef<NativeLink>): () => void {
    return () => link.deref()?.noteWrite();
  }
}
