import type { Attempt } from '../../controller/attempt.js';
import type { FeatureList } from '../../controller/feature-list.js';
import type { Feature } from '../../controller/feature.js';
import type { Decision } from '../../controller/submit-decision.js';
import { startValidation, type ValidationRun } from '../../controller/validation-run.js';
import { BUSY } from '../../element/control-protocol.js';
import type { Control } from '../binding/control.js';
import type { FormScope } from '../binding/form-scope.js';
import { emit } from '../../element/form-events.js';
import type { FormView } from '../feedback/form-view.js';
import { splitRuleSets, type FormElement } from './form-settings.js';
import { isDeliberate, spendGesture, stopEvent } from './gesture.js';
import type { SubmitSource } from './settings.js';
import { SubmitGate, type SubmitSteps } from './submit-gate.js';
import type { SubmitHooks } from './submit-hooks.js';

/** The steps of a `<lumeo-form>`'s submit, up to the point where it is refused or handed on to be sent. */
export class Submission implements SubmitSteps {
  readonly gate: SubmitGate;
  readonly #host: FormElement;
  readonly #scope: FormScope;
  readonly #view: FormView;
  readonly #hooks: FeatureList<Feature & SubmitHooks>;
  #busyButton: HTMLElement | null = null;
  #isDeliberate = false;

  constructor(host: FormElement, scope: FormScope, view: FormView) {
    this.#host = host;
    this.#scope = scope;
    this.#view = view;
    this.#hooks = scope.state.features.typedFor();
    this.gate = new SubmitGate(scope, this);
    scope.state.notifier.subscribe(() => this.#markBusyButton());
  }

  admit(source: SubmitSource): boolean {
    if (!spendGesture() || this.#hooks.ask('interceptSubmit', source)) return false;
    if (!this.#scope.state.isSubmitting) this.#isDeliberate = isDeliberate();
    return true;
  }

  begin({ submitter }: SubmitSource): ValidationRun | Decision {
    const { state } = this.#scope;
    const { button } = this.gate;
    state.sync();
    if (!emit(this.#host, 'lumeo-submit', { model: state.model, submitter: button }, true)) return 'cancelled';
    state.countSubmit();
    if ((submitter as Control | null)?.formNoValidate) return 'passed';
    const ruleSets = button?.dataset.ruleSets;
    const options = ruleSets === undefined ? undefined : { ruleSets: splitRuleSets(ruleSets) };
    return startValidation(state, { options, announce: false });
  }

  refuse(): void {
    const { model, errors } = this.#host.controller;
    this.#view.focusErrors();
    emit(this.#host, 'lumeo-invalid-submit', { model, errors });
  }

  pass(event: SubmitEvent, attempt: Attempt): void {
    const passed = { event, attempt, button: this.gate.button, isDeliberate: this.#isDeliberate };
    // A listener of `lumeo-submit` may have taken the form off the page.
    if (this.#scope.connection && this.#hooks.ask('submitPassed', passed)) return;
    stopEvent(event);
    attempt.end();
  }

  #markBusyButton(): void {
    const button = this.#scope.state.isSubmitting ? this.gate.button : null;
    if (button !== this.#busyButton) this.#busyButton?.removeAttribute(BUSY);
    button?.toggleAttribute(BUSY, true);
    this.#busyButton = button;
  }
}
