import type { ReactiveElement } from '@lit/reactive-element';
import { create, setAttribute, setState, setText } from '../../element/create.js';
import { languageOf } from '../../element/language.js';
import { createMessageRegion, showMessage } from '../../form/feedback/message-region.js';
import type { ShownMessage } from '../../form/feedback/shown-message.js';
import { sayList } from '../../messages/sections/lists.js';

export type RowChange = 'rowAdded' | 'rowRemoved' | 'rowMoved';

/** What the frame shows of a `<lumeo-form-array>`. */
interface FramedList extends ReactiveElement {
  label?: string;
  helpText?: string;
  readonly listLabel: string;
}

/** Rows with a role of their own, which their table or list needs them to keep. */
const HAS_ROLE = 'tr,tbody,li,fieldset,[role]';

/** The nodes in a list's shadow root, and what it tells assistive technology. */
export class ListFrame {
  readonly base = create('div', { part: 'base', role: 'group', 'aria-describedby': 'help message' });
  readonly #label = create('div', { part: 'label', class: 'label' });
  readonly #help = create('div', { part: 'help-text', id: 'help' });
  readonly #empty = create('slot', { name: 'empty' });
  readonly #message = createMessageRegion();
  readonly #status = create('div', { role: 'status' });
  readonly #list: FramedList;
  readonly #internals: ElementInternals;

  constructor(list: FramedList) {
    this.#list = list;
    this.#internals = list.attachInternals();
    this.#message.id = 'message';
    this.base.append(this.#label, this.#help, this.#empty, create('slot'), this.#message, this.#status);
    this.base.addEventListener('slotchange', () => list.requestUpdate());
  }

  showSettings(): void {
    const { label, helpText, listLabel } = this.#list;
    setText(this.#label, label);
    setText(this.#help, helpText);
    this.#label.hidden = !label;
    this.#help.hidden = !helpText;
    setAttribute(this.base, 'aria-label', listLabel);
  }

  /** A message that the page shows is only hidden here, so that it still describes the list to a screen reader. */
  showMessage(message?: ShownMessage, isShownByPage = false): void {
    this.#message.hidden = isShownByPage;
    showMessage(this.#message, message && isShownByPage ? { ...message, further: [] } : message);
    setState(this.#internals, 'invalid', message?.severity === 'error');
  }

  /** Names all the rows, or those at some indexes. */
  labelRows(rows: readonly Element[], indexes: Iterable<number> = rows.keys()): void {
    const label = this.#list.listLabel;
    const locale = languageOf(this.#list);
    for (const index of indexes) {
      const row = rows[index];
      if (!row.matches(HAS_ROLE)) row.setAttribute('role', 'group');
      setAttribute(row, 'aria-label', sayList('row', locale, { label, position: index + 1 }));
    }
    this.#empty.hidden = rows.length > 0;
    setState(this.#internals, 'empty', !rows.length);
  }

  announce(change: RowChange, position: number, count: number): void {
    const list = this.#list;
    this.#status.replaceChildren(sayList(change, languageOf(list), { label: list.listLabel, position, count }));
  }
}
