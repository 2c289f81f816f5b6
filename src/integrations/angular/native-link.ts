import * as core from '@angular/core';
import type { AbstractControl, FormControl } from '@angular/forms';
import { FIELD_TAGS, FieldLink } from './field-link.js';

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

  #isAwaiting = false;

  /** A control outside any field is none of ours. */
  protected override get control(): AbstractControl | null | undefined {
    return this.node.closest(FIELD_TAGS) && super.control;
  }

  protected override sync(control: AbstractControl, isNew?: boolean): void {
    if (!this.#isAwaiting) this.awaitDefinitions([this.node.closest(FIELD_TAGS)!.localName], () => this.schedule());
    this.#isAwaiting = true;
    if (isNew) {
      (control as FormControl).registerOnChange(NativeLink.#hearWrites(new WeakRef(this)));
      this.noteWrite();
    }
    this.lendName();
    super.sync(control);
  }

  /** Angular has no way to take this listener off, so it must not keep the directive alive. */
  static #hearWrites(link: WeakRef<NativeLink>): () => void {
    return () => link.deref()?.noteWrite();
  }
}
