import { create, setAttribute } from '../../element/create.js';
import { focusFirstError } from './focus.js';
import { isVisible } from '../../element/visibility.js';
import { createNoticeList, showNotices } from './form-notices.js';
import type { FormScope } from '../binding/form-scope.js';
import { MessageBoard } from './message-board.js';
import type { SteadyElement } from '../../element/steady-element.js';

const NEAREST: ScrollIntoViewOptions = { block: 'nearest' };

/** What a `<lumeo-form>` shows around its fields: messages above them, and the success below. */
export class FormView {
  readonly #notices = createNoticeList();
  readonly #success = create('slot', { name: 'success', hidden: '' });
  /** A live region below the fields. It holds the success slot, and whatever a feature shows while it sends. */
  readonly status = create('div', { role: 'status' }, this.#success);
  readonly #host: SteadyElement;
  readonly #scope: FormScope;
  readonly #board: MessageBoard;
  /** How many edits there had been when the success was shown. */
  #editsAtSuccess?: number;

  constructor(host: SteadyElement, scope: FormScope) {
    this.#host = host;
    this.#scope = scope;
    this.#board = new MessageBoard(scope, host);
    // Text that is no value yet is an edit too, although no value changes.
    scope.state.notifier.subscribe(() => {
      if (scope.state.editCount > (this.#editsAtSuccess ?? Infinity)) this.showSuccess(false);
    });
  }

  build(root: ParentNode): void {
    root.append(this.#notices, create('slot'), this.status);
  }

  update(): void {
    showNotices(this.#notices, this.#board.unplaced);
  }

  showSuccess(isShown: boolean): void {
    this.#editsAtSuccess = isShown ? this.#scope.state.editCount : undefined;
    setAttribute(this.#success, 'hidden', !isShown && '');
    setAttribute(this.#success, 'part', isShown && this.#success.assignedNodes().length > 0 && 'success');
  }

  scrollToSuccess(): void {
    // Once the page's listeners have filled it, and a reset has taken the messages away.
    requestAnimationFrame(() => {
      if (this.#success.hasAttribute('part')) this.#success.scrollIntoView(NEAREST);
    });
  }

  /** Brings a message about the whole form into view, and leaves focus with the person. */
  scrollToNotices(): void {
    this.#renderNow();
    (this.#scope.places.messageElementFor('') ?? this.#notices).scrollIntoView(NEAREST);
  }

  focusErrors(): void {
    const summary = [...this.#board.summaries].find(isVisible);
    summary?.requestUpdate();
    this.#renderNow();
    summary?.renderNow();
    summary?.focus();
    if (!summary?.matches(':focus-within') && !focusFirstError(this.#scope, this.#scope.state.fields.all))
      this.#notices.focus();
  }

  #renderNow(): void {
    this.#board.update(this.#scope.state.fields.all);
    this.#host.renderNow();
  }
}
