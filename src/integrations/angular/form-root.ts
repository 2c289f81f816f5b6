import * as core from '@angular/core';
import type { FormState } from '../../controller/form-state.js';
import { toPath } from '../../model/path.js';
import { ErrorReporter } from './error-reporter.js';
import { formRefs, loadedForms } from './form-refs.js';
import { scopeAround } from './scope-around.js';
import { errorsByKind, pathOf, type SignalError, type SignalField } from './signal-control.js';

/**
 * Gives a `<lumeo-form>` its signal form. The errors of fields that have no control, such as a group or a list, then
 * stop its submit, and a form from `useForm` finds its element.
 */
export class FormRoot {
  static ɵfac: unknown = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: FormRoot,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  } as never);

  static ɵdir: core.ɵɵDirectiveDeclaration<
    FormRoot,
    'lumeo-form[formRoot]',
    never,
    { formRoot: { alias: 'formRoot'; required: true } },
    Record<never, never>,
    never,
    never,
    true,
    never
  > = core.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '21.0.0',
    ngImport: core,
    type: FormRoot,
    isStandalone: true,
    selector: 'lumeo-form[formRoot]',
    inputs: { formRoot: 'formRoot' },
  } as never);

  readonly #element = core.inject<core.ElementRef<Element>>(core.ElementRef).nativeElement;
  readonly #zone = core.inject(core.NgZone);
  readonly #tree = core.signal<SignalField | undefined>(undefined);
  readonly #reporters = new Map<string, ErrorReporter>();
  #detach?: () => void;
  #unsubscribe?: () => void;

  constructor() {
    if (!globalThis.customElements) return;
    core.effect(() => {
      this.#findErrors();
      this.#zone.runOutsideAngular(() => void customElements.whenDefined('lumeo-form').then(() => this.#report()));
    });
  }

  set formRoot(tree: () => { errorSummary(): readonly unknown[] }) {
    this.#tree.set(tree as SignalField);
    this.#detach?.();
    this.#detach = undefined;
    if (formRefs.has(tree)) loadedForms.add(this.#element);
    else loadedForms.delete(this.#element);
  }

  /** @internal Any sooner, the form would be loaded while its controls have no names, and take them to be blank. */
  ngAfterViewChecked(): void {
    if (globalThis.customElements) this.#detach ??= formRefs.get(this.#tree()!)?.(this.#element);
  }

  /** @internal */
  ngOnDestroy(): void {
    this.#tree.set(undefined);
    this.#detach?.();
    this.#unsubscribe?.();
  }

  #findErrors(): SignalError[] {
    const errors = this.#tree()?.().errorSummary() ?? [];
    return errors.filter(({ fieldTree }) => !fieldTree().formFieldBindings().length);
  }

  #report(): void {
    const state = this.#tree() && scopeAround(this.#element)?.state;
    if (!state) return;
    // An edit and a submit may both come before Angular next renders.
    this.#unsubscribe ??= state.notifier.subscribe(() => this.#report());
    const errors = this.#findErrors().map((error) => ({ error, path: toPath(pathOf(error.fieldTree) ?? '') }));
    for (const path of new Set([...this.#reporters.keys(), ...errors.map((each) => each.path)])) {
      const here = errors.filter((each) => each.path === path).map(({ error }) => error);
      this.#reportAt(state, path, here);
    }
  }

  #reportAt(state: FormState, path: string, errors: SignalError[]): void {
    const reporter = this.#reporters.get(path) ?? new ErrorReporter();
    this.#reporters.set(path, reporter);
    // A control shows the errors of the parts of its value.
    const isInControl = state.fields.ownerPathOf(path) !== path;
    const field = errors.length && !isInControl ? state.fields.ensure(path) : undefined;
    reporter.report(state, field, { errors: errorsByKind(errors) });
  }
}
