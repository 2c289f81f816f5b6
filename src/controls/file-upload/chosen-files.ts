import { isReadable } from '../../element/readable-file.js';
import { emit, type ControlHost } from '../base/control-host.js';
import { FormValue } from '../base/value/form-value.js';
import { fileConversions } from '../base/files/file-value.js';

type UploadHost = ControlHost & { readonly multiple: boolean };

function isSameFile(a: File, b: File): boolean {
  return a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;
}

function fillInput(input: HTMLInputElement, files: File[] = []): void {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

/** The files of an upload. The native input forgets its files at each visit to the picker, so they are held here. */
export class ChosenFiles extends FormValue<File[]> {
  readonly #host: UploadHost;
  readonly #input: HTMLInputElement;
  /** The picker is open or has just closed, and its files will be taken at `change` or `cancel`. */
  #isPicking = false;

  constructor(host: UploadHost, input: HTMLInputElement) {
    super(host, fileConversions, { getDefault: () => [], onReplace: (files) => fillInput(input, files) });
    this.#host = host;
    this.#input = input;
    input.addEventListener('click', () => (this.#isPicking = true));
    input.addEventListener('input', (event) => {
      this.#isPicking = true;
      // The native `input` comes before the new files have joined the old.
      event.stopPropagation();
    });
    // Other code may run between two listeners, so picking ends in the very one that takes the files.
    input.addEventListener('change', () => {
      this.#isPicking = false;
      this.add([...input.files!]);
    });
    input.addEventListener('cancel', () => {
      this.#isPicking = false;
      // Chromium says `cancel` when the same path is chosen again, although the file there may have changed.
      const picked = [...input.files!];
      if (picked.every((file) => this.#holds(file))) emit(host, 'cancel');
      else this.add(picked);
    });
  }

  /** Takes files that a person has picked or dropped. */
  add(picked: File[]): void {
    const { multiple } = this.#host;
    const held = this.current;
    const fresh = multiple ? picked.filter((file) => !this.#holds(file)) : picked;
    // Chromium empties its input when the picker is cancelled, so it is filled again.
    if (!fresh.length) return this.set(held);
    this.commit(multiple ? [...held, ...fresh] : fresh);
    for (const file of held) {
      if (fresh.some(({ name }) => name === file.name)) void this.#removeIfStale(file);
    }
  }

  remove(file: File): void {
    this.commit(this.current.filter((other) => other !== file));
  }

  override takeSilentEdit(): void {
    const files = [...this.#input.files!];
    // Chromium empties the input when its picker is cancelled.
    if (!this.#isPicking && !files.every((file) => this.#holds(file))) this.set(files);
  }

  #holds(file: File): boolean {
    return this.current.some((other) => isSameFile(file, other));
  }

  /** Two files may share a name. But if the older can no longer be read, the newer is that file as it is now. */
  async #removeIfStale(file: File): Promise<void> {
    const isStale = !(await isReadable(file));
    if (isStale && this.current.includes(file)) this.remove(file);
  }
}
