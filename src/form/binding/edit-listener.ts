import { fieldEdited, fieldLeft } from '../../controller/triggers.js';
import { isEqual } from '../../model/compare.js';
import type { ControlBinding } from './control-binding.js';
import type { FormScope } from './form-scope.js';

/** Tells the controller what a person does to a form's controls. */
export class EditListener {
  readonly #scope: FormScope;
  /** An event that leaves a shadow root is heard there and again outside. */
  readonly #heard = new WeakSet<Event>();
  #reset?: Event;

  constructor(scope: FormScope) {
    this.#scope = scope;
  }

  /** Listens in the node's own tree, since `change`, and `focusout` between two neighbours, never leave it. */
  listenAround(node: Node, signal: AbortSignal): void {
    const root = node.getRootNode();
    // Bubbling, so that a custom control and the page have dealt with the edit first.
    for (const type of ['input', 'change']) root.addEventListener(type, this, { signal });
    for (const type of ['focusout', 'reset', 'slotchange'])
      root.addEventListener(type, this, { signal, capture: true });
  }

  /** Back and Forward restore values without an event, and some browsers only after `pageshow`. */
  watchHistory(signal: AbortSignal): void {
    const announce = (): void => {
      this.#scope.refresh();
      for (const binding of this.#scope.grouping.bindings) this.#noteEdit(binding);
    };
    addEventListener('pageshow', () => setTimeout(() => signal.aborted || announce()), { signal });
  }

  handleEvent(event: Event): void {
    const scope = this.#scope;
    if (this.#heard.has(event)) return;
    this.#heard.add(event);
    if (event.type === 'slotchange') return scope.invalidate();
    if (event.type === 'reset') return this.#awaitReset(event);
    scope.refresh();
    const binding = this.#bindingAt(event.composedPath());
    if (!binding?.field) return;
    if (event.type !== 'focusout') return this.#noteEdit(binding, event);
    // Neither another window nor another option of the same group means that the person is done here.
    const { relatedTarget } = event as FocusEvent;
    const staysInside = binding.controls.some(
      (control) => control.matches(':focus-within') || control.contains(relatedTarget as Node),
    );
    if (staysInside || (!relatedTarget && !document.hasFocus() && this.#isActive(binding))) return;
    this.#noteEdit(binding);
    fieldLeft(binding.field);
  }

  /** The browser resets the controls only after its event. If that has happened, this puts the model's values in. */
  finishReset(): void {
    const event = this.#reset;
    if (!event || event.eventPhase) return;
    this.#reset = undefined;
    if (!event.defaultPrevented) this.#scope.controller.reset();
  }

  #awaitReset(event: Event): void {
    if (event.target !== this.#scope.form) return;
    this.#reset = event;
    // A microtask is soon enough after form.reset(), but too soon after a click.
    queueMicrotask(() => this.finishReset());
    setTimeout(() => this.finishReset());
  }

  #isActive({ controls }: ControlBinding): boolean {
    return controls.some((control) => (control.getRootNode() as Document).activeElement === control);
  }

  #bindingAt(path: EventTarget[]): ControlBinding | undefined {
    return path.map((node) => this.#scope.grouping.bindingOf(node)).find(Boolean);
  }

  #noteEdit(binding: ControlBinding, event?: Event): void {
    const isCertain = event?.type === 'input';
    const { field } = binding;
    const { state } = this.#scope;
    const value = binding.read();
    const isNew = !isEqual(value, binding.announced);
    // Unreadable text changes without its value changing.
    if (!field || !(isNew || isCertain)) return;
    binding.announced = value;
    binding.unplaced = undefined;
    const isResultOfWork = !!binding.pendingWork && !(event instanceof InputEvent);
    // Whoever edits after pressing Submit has changed their mind, and must not have a half-typed value sent.
    if (isCertain && !isResultOfWork) state.attempt?.callOff();
    fieldEdited(field);
    if (isNew) this.#scope.valueChanged(field);
  }
}
