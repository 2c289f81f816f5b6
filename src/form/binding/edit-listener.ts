import type { FormController } from '../../controller/form-controller.js';
import type { FormState } from '../../controller/form-state.js';
import { fieldEdited, fieldLeft } from '../../controller/triggers.js';
import type { ControlBinding } from './control-binding.js';
import type { ControlGrouping } from './control-grouping.js';

/** What the listener needs from the scope that it listens for. */
interface EditedScope {
  readonly controller: FormController;
  readonly state: FormState;
  readonly grouping: ControlGrouping;
  readonly form?: HTMLFormElement;
  refresh(): void;
  invalidate(elements: Element[]): void;
}

/** Neither another window nor another option of the same group means that the person is done with a value. */
function isStillBeingEdited({ controls }: ControlBinding, { relatedTarget }: FocusEvent): boolean {
  const hasLeftWindow = !relatedTarget && !controls[0].ownerDocument.hasFocus();
  return controls.some(
    (control) =>
      control.matches(':focus-within') ||
      control.contains(relatedTarget as Node) ||
      (hasLeftWindow && (control.getRootNode() as Document).activeElement === control),
  );
}

/** Tells the controller what a person does to a form's controls. */
export class EditListener {
  readonly #scope: EditedScope;
  /** An event that leaves a shadow root is heard there and again outside. */
  readonly #heard = new WeakSet<Event>();
  #reset?: Event;

  constructor(scope: EditedScope) {
    this.#scope = scope;
  }

  /** Listens in the node's own tree, since `change`, and `focusout` between two neighbours, never leave it. */
  listenAround(node: Node, signal: AbortSignal): void {
    const root = node.getRootNode();
    // Bubbling, so that a custom control and the page have dealt with the edit first.
    for (const type of ['input', 'change']) root.addEventListener(type, this, { signal });
    for (const type of ['focusout', 'reset', 'slotchange']) {
      root.addEventListener(type, this, { signal, capture: true });
    }
  }

  /** Back and Forward restore values without an event, and some browsers only after `pageshow`. */
  watchHistory(signal: AbortSignal): void {
    const announce = (): void => {
      if (signal.aborted) return;
      this.#scope.refresh();
      for (const binding of this.#scope.grouping.bindings) this.#noteEdit(binding);
    };
    addEventListener('pageshow', () => setTimeout(announce), { signal });
  }

  handleEvent(event: Event): void {
    const scope = this.#scope;
    if (this.#heard.has(event)) return;
    this.#heard.add(event);
    if (event.type === 'slotchange') return scope.invalidate([event.target as Element]);
    if (event.type === 'reset') return this.#awaitReset(event);
    scope.refresh();
    const binding = this.#bindingAt(event.composedPath());
    if (!binding?.field) return;
    if (event.type !== 'focusout') return this.#noteEdit(binding, event);
    if (isStillBeingEdited(binding, event as FocusEvent)) return;
    this.#noteEdit(binding);
    if (binding.field) fieldLeft(scope.state, binding.field);
  }

  /** The browser resets the controls only after its event. If that has happened, this puts the model's values in. */
  finishReset(): void {
    const event = this.#reset;
    const isBeingDispatched = event?.eventPhase;
    if (!event || isBeingDispatched) return;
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

  #bindingAt(path: EventTarget[]): ControlBinding | undefined {
    return path.map((node) => this.#scope.grouping.bindingOf(node)).find(Boolean);
  }

  #noteEdit(binding: ControlBinding, event?: Event): void {
    const { state } = this.#scope;
    const { field, hasUnannouncedValue } = binding;
    // An `input` event counts even without a new value: unreadable text changes while its value stays empty.
    const isInput = event?.type === 'input';
    if (!field || !(hasUnannouncedValue || isInput)) return;
    const isNew = binding.noteEdit();
    const isResultOfWork = !!binding.pendingWork && !(event && 'inputType' in event);
    // Whoever edits after pressing Submit has changed their mind, and must not have a half-typed value sent.
    if (isInput && !isResultOfWork) state.attempt?.callOff();
    fieldEdited(state, field);
    if (isNew) state.announceChange(field, 'person');
  }
}
