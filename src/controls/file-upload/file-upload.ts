import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { setAttribute } from '../../element/create.js';
import { reportMistake } from '../../element/mistakes.js';
import { sayControl } from '../../messages/sections/controls.js';
import { iconButtonStyles } from '../../theme/icon-button.js';
import { Count } from '../base/attribute-properties.js';
import { FormControl } from '../base/form-control.js';
import type { Faults } from '../base/value/faults.js';
import { Wording } from '../base/wording.js';
import { ChosenFiles } from './chosen-files.js';
import { DropZone } from './drop-zone.js';
import { describeBrokenLimit } from './file-faults.js';
import { acceptForPicker, readSize } from './file-limits.js';
import { FileRows } from './file-rows.js';
import { fileUploadStyles } from './file-upload.styles.js';
import { onlyFiles } from '../base/files/file-value.js';

const FORWARDED_ATTRIBUTES = ['capture', 'multiple', 'required'];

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
export class LumeoFileUpload extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, iconButtonStyles, fileUploadStyles];
  static override properties: PropertyDeclarations = {
    accept: { reflect: true },
    capture: { reflect: true },
    multiple: { type: Boolean, reflect: true },
    maxFiles: { type: Count, attribute: 'max-files', reflect: true },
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

  /** @internal */
  readonly [wordsOwnErrors] = true;

  readonly #zone: DropZone = new DropZone(this, this.internals, (files) => this.valueHolder.add(files));
  readonly #rows: FileRows = new FileRows(this, (file) => this.valueHolder.remove(file));
  protected readonly shadowContent: DocumentFragment = new DocumentFragment();
  protected readonly control: HTMLInputElement = this.#zone.input;
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: ChosenFiles = new ChosenFiles(this, this.control);

  constructor() {
    super();
    this.shadowContent.append(this.#zone.element, this.#rows.element);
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
    this.valueHolder.set(onlyFiles(Array.from(files ?? [])));
  }

  /** The first file's name, as HTML gives it. Assigning `''` empties the list. */
  get value(): string {
    return this.control.value;
  }

  set value(value: string | null | undefined) {
    if (!value) this.files = [];
  }

  /** Opens the system's file picker. */
  showPicker(): void {
    this.control.showPicker();
  }

  protected override attributeChanged(name: string, value: string | null): void {
    if (FORWARDED_ATTRIBUTES.includes(name)) setAttribute(this.control, name, value);
    if (name === 'accept') setAttribute(this.control, name, value && acceptForPicker(value));
    if (name === 'max-size' && value && isNaN(readSize(value))) {
      reportMistake(this, `max-size="${value}" is no size. Give one such as 500 kB or 2 MB.`);
    }
  }

  protected syncView(): void {
    const { locale, label } = this.wording;
    this.#zone.show(sayControl(this.multiple ? 'filesPrompt' : 'filePrompt', locale, { label }));
    this.#rows.show(this.valueHolder.current, this.wording);
  }

  protected findFaults(): Faults {
    const validationMessage = describeBrokenLimit(this.valueHolder.current, this, this.wording);
    return validationMessage ? { validity: { badInput: true }, validationMessage } : this.control;
  }
}
