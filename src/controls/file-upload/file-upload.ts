import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { create, setAttribute, setState, setText } from '../../element/create.js';
import { languageOf } from '../../element/language.js';
import { reportMistake } from '../../element/mistakes.js';
import { isReadable } from '../../element/readable-file.js';
import { CROSS, drawIcon, iconButtonStyles } from '../../theme/icon-button.js';
import type { Params } from '../../messages/catalogue.js';
import { sayControl, type controlMessages } from '../../messages/sections/controls.js';
import { WordedControl } from '../base/wording.js';
import { acceptedTypes, isAccepted, nameOfType, readSize, writeSize } from './file-limits.js';
import { fileUploadStyles } from './file-upload.styles.js';

const UPLOAD = 'M12 15V3M7 8l5-5 5 5M3 15v4q0 2 2 2h14q2 0 2-2v-4';

const isSameFile = (a: File, b: File): boolean =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;

/**
 * Files that are chosen or dropped, in a list. One that is over a limit stays in the list and blocks the form.
 *
 * @tag lumeo-file-upload
 * @slot - Replaces the words in the drop zone.
 * @csspart base - The drop zone.
 * @csspart control - The native input, which covers the zone unseen.
 * @csspart list - The list of files.
 * @csspart file - A row of the list.
 * @csspart refused - A row whose file is of the wrong type or too large.
 * @csspart file-name - A file's name.
 * @csspart file-note - Its size, or what is wrong with it.
 * @csspart remove - Its remove button.
 * @cssstate dragging - Files are being dragged over it.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - When the user adds or removes files.
 * @fires {Event} change - After `input`.
 * @fires {Event} cancel - When the picker closes with nothing new.
 */
export class LumeoFileUpload extends WordedControl {
  static override styles: CSSResultGroup = [WordedControl.styles, iconButtonStyles, fileUploadStyles];
  static override properties: PropertyDeclarations = {
    accept: { reflect: true },
    capture: { reflect: true },
    multiple: { type: Boolean, reflect: true },
    maxFiles: { type: Number, attribute: 'max-files', reflect: true },
    maxSize: { attribute: 'max-size', reflect: true },
    files: { attribute: false, noAccessor: true },
    value: { attribute: false, noAccessor: true },
    type: { attribute: false, noAccessor: true },
  };

  /** Extensions and media types, as in HTML. Here they are enforced too. */
  declare accept: string;
  /** Asks a phone for a new picture or recording: `user` or `environment`. */
  declare capture: string;
  /** Each choice adds to the list instead of replacing it. */
  declare multiple: boolean;
  /** How many files it takes, with `multiple`. */
  declare maxFiles: number;
  /** How large each file may be: bytes, or a size such as `500 kB` or `2 MiB`. */
  declare maxSize: string;

  protected readonly control: HTMLInputElement = create('input', { type: 'file', part: 'control', title: '' });

  readonly #prompt = create('div');
  readonly #slot = create('slot');
  readonly #zone = create(
    'div',
    { part: 'base', class: 'box' },
    drawIcon(UPLOAD),
    this.#prompt,
    this.#slot,
    this.control,
  );
  readonly #list = create('ul', { part: 'list', role: 'list' });
  /** The files, each with its row. The native input forgets them at each visit to the picker. */
  #rows = new Map<File, HTMLElement>();

  constructor() {
    super();
    this.#slot.onslotchange = () => this.sync();
    for (const type of ['input', 'change', 'cancel']) this.control.addEventListener(type, this);
    for (const type of ['click', 'dragenter', 'dragover', 'dragleave', 'drop']) this.addEventListener(type, this);
  }

  /** Always `file`. */
  get type(): 'file' {
    return 'file';
  }

  set type(type: 'file') {
    setAttribute(this, 'type', type);
  }

  /** The files in the list. An array may be assigned too. */
  get files(): FileList {
    return this.control.files!;
  }

  set files(files: ArrayLike<File> | null | undefined) {
    const transfer = new DataTransfer();
    const former = this.#rows;
    const kept = Array.from(files ?? []).filter((file) => file instanceof File);
    this.#rows = new Map(kept.map((file) => [file, former.get(file) ?? this.#createRow(file)]));
    for (const [file, row] of former) if (!this.#rows.has(file)) row.remove();
    [...this.#rows].forEach(([file, row], index) => {
      transfer.items.add(file);
      const present = this.#list.children[index];
      if (present !== row) this.#list.insertBefore(row, present ?? null);
    });
    this.control.files = transfer.files;
    this.refresh();
  }

  /** The first file's name, as HTML gives it. Assigning `''` empties the list. */
  get value(): string {
    return this.control.value;
  }

  set value(value: string | null | undefined) {
    if (!value) this.files = [];
  }

  /** @internal */
  get [wordsOwnErrors](): boolean {
    return true;
  }

  /** Opens the system's file picker. */
  showPicker(): void {
    this.control.showPicker();
  }

  /** @internal */
  formResetCallback(): void {
    this.files = [];
  }

  /** @internal */
  override formStateRestoreCallback(state: unknown): void {
    if (state instanceof FormData) this.files = [...state.values()].filter((file) => (file as File).name) as File[];
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    const { type, dataTransfer } = event as DragEvent;
    // The native `input` comes before the new files have joined the old.
    if (type === 'input') event.stopPropagation();
    // Chromium says `cancel` when the same path is chosen again, although the file there may have changed.
    const isChoice = type === 'change' || (type === 'cancel' && [...this.files].some((file) => !this.#holds(file)));
    if (isChoice) this.#add([...this.files]);
    else if (type === 'cancel') this.emit(type);
    if (type === 'click' && event.composedPath()[0] === this && !event.defaultPrevented) {
      // A label's click becomes one on the input, so that listeners get one click and can cancel it.
      event.stopImmediatePropagation();
      this.control.click();
    }
    if (!dataTransfer?.types.includes('Files') || !/^dr/.test(type)) return;
    // Left to itself, the browser would open a dropped file in place of the form.
    event.preventDefault();
    if (this.isDisabled) return;
    setState(this.internals, 'dragging', type === 'dragenter' || type === 'dragover');
    if (type !== 'drop') return;
    const items = [...dataTransfer.items].filter((item) => item.kind === 'file');
    this.focus();
    this.#add([...dataTransfer.files].filter((_, index) => !items[index]?.webkitGetAsEntry()?.isDirectory));
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#zone, this.#list);
    return root;
  }

  protected override attributeChanged(name: string, value: string | null): void {
    if (/^(accept|capture|multiple|required)$/.test(name)) setAttribute(this.control, name, value);
    if (name === 'max-size' && value && isNaN(readSize(value))) {
      reportMistake(this, `max-size="${value}" is no size. Give one such as 500 kB or 2 MB.`);
    }
  }

  protected override sync(): void {
    const { control, name, multiple } = this;
    const files = [...this.#rows.keys()];
    control.disabled = this.isDisabled;
    for (const part of [this.#zone, this.#list]) setAttribute(part, 'aria-disabled', control.disabled && 'true');
    setText(this.#prompt, this.#say(multiple ? 'filesPrompt' : 'filePrompt'));
    // As the slot's fallback, the prompt would give way to a mere line break between the tags.
    this.#prompt.hidden = !!(this.firstElementChild || this.textContent.trim());
    this.#list.hidden = !files.length;

    const entries = new FormData();
    // With no file, HTML sends a nameless, empty one.
    const sent = files.length ? files : [new File([], '', { type: 'application/octet-stream' })];
    for (const file of name ? sent : []) entries.append(name, file);
    this.internals.setFormValue(entries, files.length ? entries : null);

    const count = multiple ? this.maxFiles : 1;
    const faults = files.map((file) => this.#judge(file));
    const fault = faults.find(Boolean) ?? (count >= 0 && files.length > count && this.#say('fileCount', { count }));
    if (fault) this.setValidity({ badInput: true }, fault);
    else this.setValidity(control.validity, control.validationMessage);
  }

  /** Words a file's row, and gives the message for what is wrong with the file. */
  #judge(file: File): string | undefined {
    const locale = languageOf(this);
    const types = acceptedTypes(this.accept);
    const limit = readSize(this.maxSize);
    const fault = !isAccepted(file, types) ? 'fileType' : file.size > limit ? 'fileSize' : undefined;
    const row = this.#rows.get(file)!;
    const [, note, button] = row.children;
    setAttribute(row, 'part', fault ? 'file refused' : 'file');
    setText(note, fault ? this.#say(`${fault}Note`) : writeSize(file.size, locale, 'ceil'));
    setAttribute(button, 'aria-label', this.#say('fileRemove', { file: file.name }));
    setAttribute(button, 'disabled', this.isDisabled && '');
    return (
      fault &&
      this.#say(fault, {
        file: file.name,
        types: [...new Set(types.map(nameOfType))],
        size: writeSize(limit, locale, 'floor'),
      })
    );
  }

  #say(key: keyof typeof controlMessages, params?: Params): string {
    return sayControl(key, languageOf(this), { label: this.spokenName, ...params });
  }

  #createRow(file: File): HTMLElement {
    const button = create('button', { type: 'button', part: 'remove' }, drawIcon(CROSS));
    const name = create('span', { part: 'file-name' }, create('bdi', {}, file.name));
    const row = create('li', {}, name, create('small', { part: 'file-note' }), button);
    button.onclick = (event) => {
      // The button is gone by the time that a label around the control looks at the click.
      event.preventDefault();
      ((row.nextElementSibling ?? row.previousElementSibling)?.querySelector('button') ?? this.control).focus();
      this.#commit([...this.#rows.keys()].filter((other) => other !== file));
    };
    return row;
  }

  #holds(file: File): boolean {
    return [...this.#rows.keys()].some((other) => isSameFile(file, other));
  }

  #add(chosen: File[]): void {
    const held = [...this.#rows.keys()];
    const fresh = this.multiple ? chosen.filter((file) => !this.#holds(file)) : chosen;
    // Chromium empties its input when the picker is cancelled.
    if (!fresh.length) this.files = held;
    else this.#commit(this.multiple ? [...held, ...fresh] : fresh);
    for (const file of held) if (fresh.some(({ name }) => name === file.name)) void this.#dropIfStale(file);
  }

  /** Two files may share a name. But if the older can no longer be read, the newer is that file as it is now. */
  async #dropIfStale(file: File): Promise<void> {
    if ((await isReadable(file)) || !this.#rows.has(file)) return;
    this.#commit([...this.#rows.keys()].filter((other) => other !== file));
  }

  #commit(files: File[]): void {
    this.files = files;
    this.emit('input');
    this.emit('change');
  }
}
