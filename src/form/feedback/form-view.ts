import type { Field } from '../../controller/field.js';
import { create } from '../../element/create.js';
import { firstItems } from '../../element/fill-list.js';
import { destinationOf, focusFirstError } from './focus.js';
import { isVisible } from '../../element/visibility.js';
import { createNoticeList, showNotices } from './form-notices.js';
import type { FormScope } from '../binding/form-scope.js';
import { MessageBoard } from './message-board.js';
import type { SteadyElement } from '../../element/steady-element.js';

/** What a `<lumeo-form>` shows around its fields: messages above them, and a status below. */
export class FormView {
  readonly #notices = createNoticeList();
  /** A live region below the fields. Features put the success slot and an upload's progress into it. */
  readonly status = create('div', { role: 'status' });
  readonly #host: SteadyElement;
  readonly #scope: FormScope;
  readonly #board: MessageBoard;

  constructor(host: SteadyElement, scope: FormScope) {
    this.#host = host;
    this.#scope = scope;
    this.#board = new MessageBoard(scope, host);
  }

  build(root: ParentNode): void {
    root.append(this.#notices, create('slot'), this.status);
  }

  update(): void {
    showNotices(this.#notices, firstItems(this.#board.unplaced, this.#notices, this.#host));
  }

  /** Brings a message about the whole form into view, and leaves focus with the person. */
  scrollToNotices(): void {
    this.#renderNow();
    (this.#scope.places.messageElementFor('') ?? this.#notices).scrollIntoView({ block: 'nearest' });
  }

  focusErrors(): void {
    const { features, fields } = this.#scope.state;
    // The summary takes focus in place of any one field, and features must bring the errors into sight all the same.
    features.notify('beforeFocus', fields.ensure(''));
    const summary = [...this.#board.summaries].find(isVisible);
    summary?.requestUpdate();
    this.#renderNow();
    summary?.renderNow();
    summary?.focus();
    if (summary?.matches(':focus-within')) return;
    const first = fields.all.find(({ errors }) => errors.length);
    const hasFocused = focusFirstError(this.#scope, fields.all);
    const isAtFirst = !first?.binding || destinationOf(this.#scope, first)!.focusTarget.matches(':focus-within');
    if (!hasFocused || !isAtFirst) this.#showErrorWithoutFocus(first, hasFocused);
  }

  /** The first error must be seen, even if its control can take no focus. Focus stays at a later one if both fit. */
  #showErrorWithoutFocus(field: Field | undefined, hasFocused: boolean): void {
    const place = field?.binding && this.#board.noticesOf(field)[0]?.place;
    const { top, bottom } = (place ?? this.#notices).getBoundingClientRect();
    if (hasFocused && top > -1 && bottom < innerHeight + 1) return;
    if (!place || !hasFocused) this.#notices.focus({ preventScroll: !!place });
    place?.scrollIntoView({ block: 'nearest' });
  }

  #renderNow(): void {
    this.#board.update(this.#scope.state.fields.all);
    this.#host.renderNow();
  }
}
