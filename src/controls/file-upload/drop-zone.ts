import { create, setAttribute, setState, setText } from '../../element/create.js';
import { drawIcon } from '../../theme/icon-button.js';
import { isDisabled, syncNow, type ControlHost } from '../base/control-host.js';

const UPLOAD = 'M12 15V3M7 8l5-5 5 5M3 15v4q0 2 2 2h14q2 0 2-2v-4';

/** A dropped folder is listed among the files too, but cannot be sent. */
function filesWithoutFolders({ items, files }: DataTransfer): File[] {
  const fileItems = [...items].filter(({ kind }) => kind === 'file');
  return [...files].filter((_, index) => !fileItems[index]?.webkitGetAsEntry()?.isDirectory);
}

/** The box that takes a click or dropped files. The native input covers it unseen. */
export class DropZone {
  readonly input: HTMLInputElement = create('input', { type: 'file', part: 'control', title: '' });
  readonly element: HTMLElement;

  readonly #host: ControlHost;
  readonly #internals: ElementInternals;
  readonly #onDrop: (files: File[]) => void;
  readonly #prompt = create('div');

  constructor(host: ControlHost, internals: ElementInternals, onDrop: (files: File[]) => void) {
    const slot = create('slot');
    this.element = create('div', { part: 'base', class: 'box' }, drawIcon(UPLOAD), this.#prompt, slot, this.input);
    this.#host = host;
    this.#internals = internals;
    this.#onDrop = onDrop;
    slot.addEventListener('slotchange', () => host[syncNow]());
    host.addEventListener('click', (event) => this.#clicked(event));
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      host.addEventListener(type, (event) => this.#dragged(event));
    }
  }

  show(prompt: string): void {
    const host = this.#host;
    this.input.disabled = isDisabled(host);
    setAttribute(this.element, 'aria-disabled', this.input.disabled && 'true');
    setText(this.#prompt, prompt);
    // As the slot's fallback, the prompt would give way to a mere line break between the tags.
    this.#prompt.hidden = !!(host.firstElementChild || host.textContent.trim());
  }

  /** A label's click becomes one on the input, so that listeners get one click and can cancel it. */
  #clicked(event: Event): void {
    if (event.composedPath()[0] !== this.#host || event.defaultPrevented) return;
    event.stopImmediatePropagation();
    this.input.click();
  }

  #dragged(event: DragEvent): void {
    const { type, dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    // Left to itself, the browser would open a dropped file in place of the form.
    event.preventDefault();
    if (isDisabled(this.#host)) return;
    setState(this.#internals, 'dragging', type === 'dragenter' || type === 'dragover');
    if (type !== 'drop') return;
    this.#host.focus();
    this.#onDrop(filesWithoutFolders(dataTransfer));
  }
}
