import * as core from '@angular/core';
import { ControlContainer, type AbstractControl } from '@angular/forms';
import { toPath } from '../../model/path.js';
import { SyncedDirective } from './synced-directive.js';
import { scopeAround } from './scope-around.js';
import { ErrorReporter } from './error-reporter.js';

/**
 * Makes the errors of a `FormGroup` or `FormArray` stop a `<lumeo-form>`'s submit, and shows them
 * at the group's path.
 */
export class GroupLink extends SyncedDirective<Node> {
  static ɵfac: unknown = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: GroupLink,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  } as never);

  static ɵdir: core.ɵɵDirectiveDeclaration<
    GroupLink,
    'form,[formGroup],[formGroupName],[formArrayName],[ngModelGroup]',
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
    type: GroupLink,
    isStandalone: true,
    selector: 'form,[formGroup],[formGroupName],[formArrayName],[ngModelGroup]',
  } as never);

  readonly #container = this.injector.get(ControlContainer, null, { self: true });
  readonly #reporter = new ErrorReporter();
  #wasTouched = false;

  /** @internal */
  ngOnInit(): void {
    this.awaitDefinitions(['lumeo-form'], () => this.scheduleSync());
  }

  /** @internal */
  override ngOnDestroy(): void {
    super.ngOnDestroy();
    this.#reporter.clear();
  }

  protected get control(): AbstractControl | null | undefined {
    return this.#container?.control;
  }

  protected get watchedValues(): unknown[] {
    return [this.node.isConnected, this.#container?.path?.join()];
  }

  protected sync(control: AbstractControl): void {
    const hasRules = control.errors || control.validator || control.asyncValidator;
    const state = hasRules ? scopeAround(this.node)?.state : undefined;
    const field = state?.fields.ensure(toPath(this.#container!.path!.join('.')));
    // Only a reset makes a group untouched again.
    if (field && this.#wasTouched && !control.touched) field.conceal();
    this.#wasTouched = control.touched;
    this.#reporter.report(state, field, control);
  }
}
