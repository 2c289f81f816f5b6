import type { Field } from '../../controller/field.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { isCheckable } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { MessageBoard, type Notice } from '../../form/feedback/message-board.js';
import { textOfNotice } from '../../form/feedback/notice-link.js';
import type { FormFeature } from '../../form/form-feature.js';
import { lineage } from '../../model/path.js';
import { BubbleView } from './bubble-view.js';

/** Follows focus through a form, and gives the bubble the focused control's errors that have no place near it. */
export class MessageBubble implements FormFeature {
  readonly name = 'message-bubble';
  readonly #scope: FormScope;
  readonly #view: BubbleView;
  #focused?: ControlBinding;
  /** The text that Escape has closed. It stays closed until focus moves, or is sent here again. */
  #dismissed?: string;
  #frame = 0;

  constructor(scope: FormScope) {
    this.#scope = scope;
    this.#view = new BubbleView(scope.element);
    scope.state.notifier.subscribe(() => this.#view.content && this.#updateSoon());
  }

  attached(signal: AbortSignal): void {
    this.#listenIn(this.#scope.visibleForm.getRootNode(), signal);
    signal.addEventListener('abort', () => this.#setFocused(undefined));
  }

  afterScan(): void {
    const { shadowRoots, connection, grouping } = this.#scope;
    if (!connection) return;
    // A move of focus inside a shadow root is not heard outside it.
    for (const root of shadowRoots) this.#listenIn(root, connection);
    // This feature may have come after the focus did.
    const candidates = this.#focused?.field ? [this.#focused, ...grouping.lastFound] : grouping.lastFound;
    const focused = candidates.find(({ controls }) => controls.some((each) => each.matches(':focus-within')));
    this.#setFocused(focused);
  }

  errorUnplaced(): void {
    if (this.#focused) this.#updateSoon();
  }

  beforeFocus(): void {
    this.#dismissed = undefined;
    this.#updateSoon();
  }

  handleEvent(event: Event): void {
    if (event.type === 'keydown') return this.#closeOnEscape(event as KeyboardEvent);
    const path = event.type === 'focusin' ? event.composedPath() : [];
    this.#setFocused(path.map((node) => this.#scope.grouping.bindingOf(node)).find(Boolean));
  }

  #listenIn(root: Node, signal: AbortSignal): void {
    for (const type of ['focusin', 'focusout', 'keydown']) root.addEventListener(type, this, { signal });
  }

  #closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing || !this.#view.isOpen) return;
    // A dialog around the form stays open.
    event.preventDefault();
    this.#dismissed = this.#view.content!.text;
    this.#view.hide();
  }

  #setFocused(binding: ControlBinding | undefined): void {
    if (binding === this.#focused) return;
    this.#focused = binding;
    this.#dismissed = undefined;
    this.#view.hide();
    if (binding) this.#updateSoon();
  }

  /** By then the form's lists have been drawn. */
  #updateSoon(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#update());
  }

  #update(): void {
    const field = this.#focused?.field;
    const notices = field ? this.#noticesFor(field) : [];
    const text = notices.map((notice) => (notice.field === field ? notice.text : textOfNotice(notice))).join('\n');
    if (!text || text === this.#dismissed) return this.#view.hide();
    const { controls, focusTarget } = this.#focused!;
    const control = controls.find((each) => each.matches(':focus-within')) ?? focusTarget;
    const around = isCheckable(control) ? controls.flatMap((each) => [each, ...(each.labels ?? [])]) : [];
    this.#view.show({ text, control, around, listed: this.#linkTo(notices[0]) });
  }

  /** Its own errors, or else those of a list or a group that it is in, as their links lead here too. */
  #noticesFor(field: Field): Notice[] {
    const { fields } = this.#scope.state;
    const board = MessageBoard.of(this.#scope)!;
    const candidates = [field, ...lineage(field.path).flatMap((path) => fields.get(path) ?? [])];
    const notices = board.noticesOf(candidates.find((each) => board.noticesOf(each).length) ?? field);
    return notices.filter(({ place, severity }) => !place && severity === 'error');
  }

  #linkTo(notice: Notice): Element | undefined {
    const text = textOfNotice(notice);
    const showsIt = (link: Element): boolean => link.isConnected && link.textContent === text;
    const known = this.#view.content?.listed;
    if (known && showsIt(known)) return known;
    const lists = [this.#scope.element, ...MessageBoard.of(this.#scope)!.summaries];
    return lists.flatMap(({ shadowRoot }) => [...(shadowRoot?.querySelectorAll('a') ?? [])]).find(showsIt);
  }
}
