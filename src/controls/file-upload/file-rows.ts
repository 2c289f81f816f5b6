import { create, setAttribute, setText } from '../../element/create.js';
import { spendClick } from '../../element/spend-click.js';
import { writeSize } from '../../messages/file-size.js';
import { sayControl } from '../../messages/sections/controls.js';
import { CROSS, drawIcon } from '../../theme/icon-button.js';
import { isDisabled } from '../base/control-host.js';
import type { Wording } from '../base/wording.js';
import { faultOfFile, type FileLimits } from './file-faults.js';

interface Row {
  item: HTMLElement;
  /** The file's size, or what is wrong with it. */
  note: HTMLElement;
  removeButton: HTMLButtonElement;
}

/** The list of chosen files, each with a button that removes it. */
export class FileRows {
  readonly element: HTMLElement = create('ul', { part: 'list', role: 'list' });

  readonly #host: HTMLElement & FileLimits;
  readonly #remove: (file: File) => void;
  #rows = new Map<File, Row>();

  constructor(host: HTMLElement & FileLimits, remove: (file: File) => void) {
    this.#host = host;
    this.#remove = remove;
  }

  show(files: File[], { locale, label }: Wording): void {
    const disabled = isDisabled(this.#host);
    this.#arrange(files);
    this.element.hidden = !files.length;
    setAttribute(this.element, 'aria-disabled', disabled && 'true');
    for (const [file, { item, note, removeButton }] of this.#rows) {
      const fault = faultOfFile(file, this.#host);
      setAttribute(item, 'part', fault ? 'file refused' : 'file');
      setText(note, fault ? sayControl(`${fault}Note`, locale, { label }) : writeSize(file.size, locale, 'ceil'));
      setAttribute(removeButton, 'aria-label', sayControl('fileRemove', locale, { label, file: file.name }));
      removeButton.disabled = disabled;
    }
  }

  /** A row that stays is not moved without need, as it may have focus. */
  #arrange(files: File[]): void {
    const former = this.#rows;
    this.#rows = new Map(files.map((file) => [file, former.get(file) ?? this.#createRow(file)]));
    for (const [file, { item }] of former) if (!this.#rows.has(file)) item.remove();
    [...this.#rows.values()].forEach(({ item }, index) => {
      const present = this.element.children.item(index);
      if (present !== item) this.element.insertBefore(item, present);
    });
  }

  #createRow(file: File): Row {
    const name = create('span', { part: 'file-name' }, create('bdi', {}, file.name));
    const note = create('small', { part: 'file-note' });
    const removeButton = create('button', { type: 'button', part: 'remove' }, drawIcon(CROSS));
    removeButton.onclick = (event) => {
      // The button is gone by the time that a label around the control looks at the click.
      event.preventDefault();
      spendClick(event);
      this.#focusBeside(file);
      this.#remove(file);
    };
    // Focus goes on to the next button, so a held Enter would empty the list.
    removeButton.onkeydown = (event) => {
      if (event.repeat && event.key === 'Enter') event.preventDefault();
    };
    return { item: create('li', {}, name, note, removeButton), note, removeButton };
  }

  #focusBeside(file: File): void {
    const rows = [...this.#rows.values()];
    const index = rows.indexOf(this.#rows.get(file)!);
    const neighbour = rows[index + 1] ?? rows[index - 1];
    (neighbour?.removeButton ?? this.#host).focus();
  }
}
