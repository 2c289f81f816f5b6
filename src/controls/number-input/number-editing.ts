import { isComposing } from '../../element/is-composing.js';
import type { NumberValue } from './number-value.js';

/** The command that repeats each kind of edit. */
const COMMANDS: Record<string, string | undefined> = {
  insertText: 'insertText',
  insertFromPaste: 'insertText',
  deleteContentBackward: 'delete',
  deleteContentForward: 'forwardDelete',
  deleteByCut: 'delete',
};

/** Makes a formatted number easy to edit where it stands. Focus alone changes no text, so a click puts the caret where it aimed. */
export class NumberEditing {
  readonly #input: HTMLInputElement;
  readonly #value: NumberValue;

  constructor(input: HTMLInputElement, value: NumberValue) {
    this.#input = input;
    this.#value = value;
    for (const type of ['beforeinput', 'keydown', 'paste']) input.addEventListener(type, this);
  }

  handleEvent(event: Event): void {
    if (event.defaultPrevented || this.#input.readOnly) return;
    if (event.type === 'keydown') this.#typeDecimalMark(event as KeyboardEvent);
    else if (event.type === 'paste') this.#keepLinesApart(event as ClipboardEvent);
    else this.#editWithoutGroups(event as InputEvent);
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
    this.#replaceEdit(event, 'insertText', decimal);
  }

  /** An input would turn the line breaks into spaces, and a column of 100 and 200 would read as 100200. */
  #keepLinesApart(event: ClipboardEvent): void {
    const lines = (event.clipboardData?.getData('text/plain') ?? '').trim().split(/[\r\n]+/);
    if (lines.length > 1) this.#replaceEdit(event, 'insertText', lines.join('; '));
  }

  #editWithoutGroups(event: InputEvent): void {
    const command = COMMANDS[event.inputType];
    // WebKit drops an edit whose text is rewritten under it, so it is made again.
    if (command && event.cancelable && this.#dropGroupMarks()) this.#replaceEdit(event, command, event.data ?? '');
  }

  /** Only `execCommand` edits as a key does, with `input`, a later `change` and a place in the undo history. */
  #replaceEdit(event: Event, command: string, text: string): void {
    if (this.#input.ownerDocument.execCommand(command, false, text)) event.preventDefault();
  }

  /** Otherwise, deleting the last digit of "1,234" would leave "1,23", which reads as 1.23. Gives whether it did. */
  #dropGroupMarks(): boolean {
    const input = this.#input;
    const { format, current } = this.#value;
    if (format.isPlain || current.typed?.format === format) return false;
    const { value, selectionStart, selectionEnd } = input;
    const groupMarks = new RegExp(`(?<=\\p{Nd})[${format.notation.group}](?=\\p{Nd})`, 'gu');
    const positions = [...value.matchAll(groupMarks)].map(({ index }) => index);
    const [start, end] = [selectionStart!, selectionEnd!].map(
      (at) => at - positions.filter((mark) => mark < at).length,
    );
    // Without the mark, nothing would be selected, and Backspace would take a digit.
    const selectsOnlyMark = start === end && selectionStart !== selectionEnd;
    if (!positions.length || selectsOnlyMark) return false;
    this.#value.beginEdit(value.replace(groupMarks, ''));
    input.setSelectionRange(start, end);
    return true;
  }
}
