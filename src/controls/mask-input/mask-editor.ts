import { emit, refresh, type ControlHost } from '../base/control-host.js';
import { TextEntry, type BoxDefaults } from '../base/text/text-entry.js';
import { EditHistory, historyCommandOf, type HistoryCommand } from './edit-history.js';
import type { MaskContent, MaskValue } from './mask-value.js';
import { isSeparator } from './mask.js';
import { joinCells, type Cell, type MaskedText } from './masked-text.js';
import { readEdit, trimLiterals, type Edit } from './read-edit.js';
import { readText } from './read-text.js';

type Selection = NonNullable<Edit['selection']>;

interface Snapshot {
  content: MaskContent;
  selection: Selection;
}

/** A run of any one of these is undone in one step, as in a native input. */
const RUNS = /^(insertText|deleteContent(Backward|Forward))$/;

const isOwnText = ({ kind, text }: Cell): boolean => kind !== 'literal' && !isSeparator(text);

function offsetOf({ cells }: MaskedText, count: number): number {
  return joinCells(cells.slice(0, count)).length;
}

/** The place in new text that has as many of the person's characters before it as `offset` had in the old. */
function carryOffset(offset: number, from: MaskedText, to: MaskedText): number {
  let length = 0;
  let left = from.cells.filter((cell) => (length += cell.text.length) <= offset && isOwnText(cell)).length;
  let count = 0;
  while (left && count < to.cells.length) if (isOwnText(to.cells[count++])) left--;
  return offsetOf(to, count);
}

/** The text box of a mask input. It lets the browser make each edit, and then fits the result to the mask. */
export class MaskEditor {
  readonly entry: TextEntry;

  readonly #host: ControlHost;
  readonly #getValue: () => MaskValue;
  readonly #history = new EditHistory<Snapshot>();
  /** What was last written to the box. During a composition, that is what it held before. */
  #shown: MaskedText = readText([], '');
  /** The selection that the edit under way replaces. */
  #selection?: Selection;
  /** Where the last edit left the caret. */
  #lastCaret?: number;
  /** How things stood when an input method began to compose. Writing to the box before it ends would break it. */
  #beforeComposition?: Snapshot;
  #isRestoring = false;

  constructor(host: ControlHost, getValue: () => MaskValue) {
    this.#host = host;
    this.#getValue = getValue;
    this.entry = new TextEntry(host, { onType: (_, event) => this.#edited(event), onCommit: () => this.#committed() });
    for (const type of ['beforeinput', 'keydown', 'compositionstart', 'compositionend']) {
      this.entry.input.addEventListener(type, this);
    }
  }

  /** Shows the value. If a new mask has moved the characters, the caret goes with them. */
  show(placeholder: string, defaults: BoxDefaults): void {
    const { entry } = this;
    const { masked } = this.#getValue();
    const previous = this.#shown;
    const selection = masked !== previous && entry.isTyping ? this.#currentSelection : undefined;
    if (!this.#beforeComposition) {
      this.#shown = masked;
      if (entry.typed !== undefined) entry.typed = joinCells(masked.cells);
    }
    entry.show(joinCells(masked.cells), placeholder, defaults);
    if (selection && !this.#beforeComposition) {
      this.#select([carryOffset(selection[0], previous, masked), carryOffset(selection[1], previous, masked)]);
    }
  }

  /** Forgets the typing, because the value has been given in another way. */
  discard(): void {
    this.entry.discard();
    this.#history.clear();
    this.#beforeComposition = undefined;
  }

  handleEvent(event: Event): void {
    if (event.type === 'compositionstart') this.#startComposition();
    else if (event.type === 'compositionend') this.#endComposition();
    else if (!this.#beforeComposition) this.#beforeEdit(event as KeyboardEvent | InputEvent);
  }

  get #currentSelection(): Selection {
    const { selectionStart, selectionEnd } = this.entry.input;
    return [selectionStart!, selectionEnd!];
  }

  #snapshot(selection: Selection): Snapshot {
    return { content: this.#getValue().current, selection };
  }

  #beforeEdit(event: KeyboardEvent | InputEvent): void {
    const command = historyCommandOf(event);
    if (command && !event.defaultPrevented && !this.entry.input.readOnly) {
      event.preventDefault();
      this.#travel(command);
    } else if (event.type === 'beforeinput') {
      // An extension may have written to the box since the last edit.
      this.entry.takeSilentEdit();
      this.#selection = this.#currentSelection;
    }
  }

  #startComposition(): void {
    this.#selection = this.#currentSelection;
    this.#beforeComposition ??= this.#snapshot(this.#selection);
  }

  #endComposition(): void {
    const before = this.#beforeComposition;
    if (!before) return;
    const masked = this.#readBox('insertCompositionText');
    this.#beforeComposition = undefined;
    this.#selection = undefined;
    if (joinCells(masked.cells) !== joinCells(this.#shown.cells)) this.#history.record(before);
    // Firefox ends a composition before its last `input`.
    this.entry.takeSilentEdit();
    this.#take(masked);
  }

  #readBox(inputType: string): MaskedText {
    const { value: text, selectionEnd } = this.entry.input;
    const { mask } = this.#getValue();
    // Autofill and password managers replace all the text, and do not say how.
    if (!inputType) return text === joinCells(this.#shown.cells) ? this.#shown : readText(mask, text);
    return readEdit(mask, this.#shown, { text, caret: selectionEnd!, inputType, selection: this.#selection });
  }

  #edited(event?: Event): void {
    if (this.#isRestoring) return;
    const inputType = (event as Partial<InputEvent> | undefined)?.inputType ?? '';
    const masked = this.#readBox(inputType);
    if (!this.#beforeComposition) {
      const shownText = joinCells(this.#shown.cells);
      const selection = this.#selection ?? [shownText.length, shownText.length];
      this.#selection = undefined;
      if (selection.some((offset) => offset !== this.#lastCaret)) this.#history.endRun();
      if (joinCells(masked.cells) !== shownText) {
        this.#history.record(this.#snapshot(selection), RUNS.test(inputType) ? inputType : undefined);
      }
    }
    this.#take(masked);
  }

  #take(masked: MaskedText): void {
    const isRewritten = joinCells(masked.cells) !== this.entry.input.value;
    this.#getValue().takeEdit(masked);
    if (this.#beforeComposition) return refresh(this.#host);

    const caret = offsetOf(masked, masked.caret);
    this.#shown = masked;
    refresh(this.#host);
    if (isRewritten) this.#select([caret, caret]);
    this.#lastCaret = this.#currentSelection[1];
  }

  #travel(inputType: HistoryCommand): void {
    const snapshot = this.#history.step(inputType, this.#snapshot(this.#currentSelection));
    if (!snapshot) return;
    this.#getValue().given = snapshot.content;
    refresh(this.#host);
    this.#select(snapshot.selection);
    // The page hears of it as of any edit, and a `change` follows when the box is left.
    this.#isRestoring = true;
    this.entry.input.dispatchEvent(new InputEvent('input', { inputType, bubbles: true, composed: true }));
    this.#isRestoring = false;
  }

  #committed(): void {
    if (!this.#beforeComposition) {
      const trimmed = trimLiterals(this.#shown);
      if (trimmed.cells.length < this.#shown.cells.length) this.#take(trimmed);
    }
    emit(this.#host, 'change');
  }

  #select([start, end]: Selection): void {
    const { input } = this.entry;
    // In Safari, setting a selection takes focus.
    if (input.matches(':focus')) input.setSelectionRange(start, end);
  }
}
