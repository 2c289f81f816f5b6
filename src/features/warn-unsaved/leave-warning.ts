import type { Attempt } from '../../controller/attempt.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import type { FormFeature } from '../../form/form-feature.js';
import type { FormElement } from '../../form/submit/form-settings.js';

/** The feature that has the browser ask before it leaves a form with unsaved changes. */
export class LeaveWarning implements FormFeature {
  readonly name = 'warn-unsaved';
  readonly #host: FormElement;
  readonly #scope: FormScope;
  /** Text that no control can read counts only where a person has typed. A record may bring such text too. */
  #typedIn = new WeakSet<ControlBinding>();
  /** The form's own submit that is about to replace the page. */
  #ownSubmit?: Attempt;
  /** The form's count of edits when that submit began to do so. */
  #editsWhenLeaving?: number;
  /** The same count, once the page has really gone. Whoever comes Back to it has seen the server's answer. */
  #editsWhenPosted?: number;

  constructor(host: FormElement, scope: FormScope) {
    this.#host = host;
    this.#scope = scope;
    scope.state.notifier.subscribe(this.#update);
  }

  attached(signal: AbortSignal): void {
    const options = { signal, capture: true };
    // A native date input fires no other event until its date is whole.
    this.#scope.visibleForm.addEventListener('keyup', (event) => this.#noteKey(event), options);
    // A script may have set a value without an event, and a press may be on a link.
    addEventListener('pointerdown', this.#update, options);
    addEventListener('pagehide', () => (this.#editsWhenPosted = this.#editsWhenLeaving), options);
    signal.addEventListener('abort', () => removeEventListener('beforeunload', this.#ask, true));
    // Not in the middle of the search for controls.
    queueMicrotask(this.#update);
  }

  settingChanged(name: PropertyKey): void {
    if (name === 'warnUnsaved') this.#update();
  }

  afterLoad(): void {
    this.#typedIn = new WeakSet();
    this.#editsWhenLeaving = this.#editsWhenPosted = undefined;
    queueMicrotask(this.#update);
  }

  beforeNavigate(attempt: Attempt): void {
    this.#ownSubmit = attempt;
  }

  get #hasSomethingToLose(): boolean {
    const { connection, controller, grouping, state } = this.#scope;
    if (!this.#host.warnUnsaved || !connection || this.#editsWhenPosted === state.editCount) return false;
    const isHalfTyped = (binding: ControlBinding): boolean =>
      (this.#typedIn.has(binding) || !!binding.field?.edited) && binding.isUnreadable && !binding.disabled;
    return controller.hasUnsavedChanges || grouping.bindings.some(isHalfTyped);
  }

  #noteKey(event: Event): void {
    const binding = event
      .composedPath()
      .map((node) => this.#scope.grouping.bindingOf(node))
      .find(Boolean);
    if (binding) this.#typedIn.add(binding);
    this.#update();
  }

  /** There is a listener only while it is needed, as some browsers keep a page that has one out of their page cache. */
  readonly #update = (): void => {
    if (this.#hasSomethingToLose) addEventListener('beforeunload', this.#ask, true);
    else removeEventListener('beforeunload', this.#ask, true);
  };

  readonly #ask = (event: Event): void => {
    // A submit excuses only its own try at leaving, since a 204 or a download leaves the page where it is.
    const isOwnSubmit = !!this.#ownSubmit?.isUnderWay;
    this.#ownSubmit = undefined;
    this.#editsWhenLeaving = isOwnSubmit ? this.#scope.state.editCount : undefined;
    if (!isOwnSubmit && this.#hasSomethingToLose) event.preventDefault();
  };
}
