import { isComposing } from '../../element/is-composing.js';
import type { NumberValue } from './number-value.js';

/** In these the browser has a position of its own in the text, which a rewrite would spoil. */
const UNMOVABLE_EDITS = /^history|Composition|Drag|Drop/;

/** Makes a formatted number easy to edit where it stands. Focus alone changes no text, so a click puts the caret where it aimed. */
export class NumberEditing {
  readonly #input: HTMLInputElement;
  readonly #value: NumberValue;

  constructor(input: HTMLInputElement, value: NumberValue) {
    this.#input = input;
    this.#value = value;
    for (const type of ['beforeinput', 'keydown']) input.addEventListener(type, this);
  }

  handleEvent(event: Event): void {
    if (event.defaultPrevented || this.#input.readOnly) return;
    if (event.type === 'keydown') this.#typeDecimalMark(event as KeyboardEvent);
    else if (!UNMOVABLE_EDITS.test((event as InputEvent).inputType)) this.#dropGroupMarks();
  }

  /** Call this when the text has been rewritten. Typing goes on after the last digit, not after a symbol. */
  placeCaret(): void {
    const input = this.#input;
    const end = input.value.search(/(?<=\p{Nd})\P{Nd}+$/u);
    if (end >= 0 && !this.#value.current.typed && input.matches(':focus')) input.setSelectionRange(end, end);
  }

  /** The number pad's key gives the keyboard's mark, which in the page's language may group thousands. */
  #typeDecimalMark(event: KeyboardEvent): void {
    const { code, key, ctrlKey, metaKey, altKey } = event;
    // With Num Lock off, the key is Delete.
    if (code !== 'NumpadDecimal' || !/^[.,]$/.test(key) || ctrlKey || metaKey || altKey || isComposing(event)) return;
    const { decimal } = this.#value.format.notation;
    if (key === decimal) return;
    this.#dropGroupMarks();
    // Nothing else inserts text as a key does, with its events and its place in the undo history.
    if (this.#input.ownerDocument.execCommand('insertText', false, decimal)) event.preventDefault();
  }

  /** Otherwise, deleting the last digit of "1,234" would leave "1,23", which reads as 1.23. */
  #dropGroupMarks(): void {
    const input = this.#input;
    const { format, current } = this.#value;
    if (format.isPlain || current.typed?.format === format) return;
    const { value, selectionStart, selectionEnd } = input;
    const groupMarks = new RegExp(`(?<=\\p{Nd})[${format.notation.group}](?=\\p{Nd})`, 'gu');
    const positions = [...value.matchAll(groupMarks)].map(({ index }) => index);
    const [start, end] = [selectionStart!, selectionEnd!].map((at) => at - positions.filter((mark) => mark < at).length);
    // Without the mark, nothing would be selected, and Backspace would take a digit.
    const selectsOnlyMark = start === end && selectionStart !== selectionEnd;
    if (!positions.length || selectsOnlyMark) return;
    this.#value.beginEdit(value.replace(groupMarks, ''));
    input.setSelectionRange(start, end);
  }
}
