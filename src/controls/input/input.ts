import type { PropertyDeclarations } from '@lit/reactive-element';
import { create, setAttribute, stamp } from '../../element/create.js';
import { keyword } from '../../element/mistakes.js';
import { submitOnEnter } from '../base/implicit-submission.js';
import { TextControl } from '../base/text/native-text.js';

const TYPES = 'text search tel url email password date datetime-local month week time number range color'.split(' ');

const createBox = stamp(() =>
  create(
    'div',
    { part: 'base', class: 'box' },
    create('slot', { name: 'prefix' }),
    create('input', { part: 'control' }),
    create('slot', { name: 'suffix' }),
  ),
);

/**
 * A one-line text box that does what `<input>` does.
 *
 * @tag lumeo-input
 * @slot prefix - Before the text, inside the box.
 * @slot suffix - After the text, inside the box.
 * @csspart base - The box.
 * @csspart control - The native input.
 * @csspart count - The character count.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {InputEvent} input - On each edit.
 * @fires {Event} change - When an edit is committed.
 */
export class LumeoInput extends TextControl<HTMLInputElement> {
  static override properties: PropertyDeclarations = {
    type: { noAccessor: true },
    list: { noAccessor: true },
    max: { reflect: true },
    min: { reflect: true },
    multiple: { type: Boolean, reflect: true },
    pattern: { reflect: true },
    step: { reflect: true },
    valueAsDate: { attribute: false, noAccessor: true },
    valueAsNumber: { attribute: false, noAccessor: true },
  };

  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;
  /** The highest number, or the latest date or time. */
  declare max: string;
  /** The lowest number, or the earliest date or time. */
  declare min: string;
  /** Lets an email input take several addresses. */
  declare multiple: boolean;
  /** A regular expression that the whole value must match. */
  declare pattern: string;
  /** The interval between allowed numbers, dates or times, or `any`. */
  declare step: string;

  protected readonly control: HTMLInputElement = createBox().firstChild!.nextSibling as HTMLInputElement;

  #listWatcher?: MutationObserver;

  /** Any type of `<input>` that holds text, a number, a date, a time or a colour. */
  get type(): string {
    return this.control.type;
  }

  set type(type: string) {
    setAttribute(this, 'type', type);
  }

  /** The `<datalist>` of suggestions. Assigning an id sets the `list` attribute. */
  get list(): HTMLDataListElement | null {
    const list = (this.getRootNode() as Partial<Document>).getElementById?.(this.getAttribute('list') ?? '');
    return list instanceof HTMLDataListElement ? list : null;
  }

  set list(id: string | null | undefined) {
    setAttribute(this, 'list', id);
  }

  /** The value of a number, date or time input as a number, or `NaN`. */
  get valueAsNumber(): number {
    return this.control.valueAsNumber;
  }

  set valueAsNumber(number: number) {
    this.control.valueAsNumber = number;
    this.edited();
  }

  /** The value of a date or time input as a `Date` in UTC, or `null`. */
  get valueAsDate(): Date | null {
    return this.control.valueAsDate;
  }

  set valueAsDate(date: Date | null) {
    this.control.valueAsDate = date;
    this.edited();
  }

  /** Raises the value by this many steps, or by one. */
  stepUp(steps?: number): void {
    this.control.stepUp(steps);
    this.edited();
  }

  /** Lowers the value by this many steps, or by one. */
  stepDown(steps?: number): void {
    this.control.stepDown(steps);
    this.edited();
  }

  /** Opens the browser's picker for its type, or its suggestions. */
  showPicker(): void {
    this.#copyList();
    this.control.showPicker();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    if (event.type === 'keypress') submitOnEnter(event as KeyboardEvent, this);
    if (event.type === 'focus') this.#copyList();
    // Half a date is unreadable input, and typing it fires no `input`.
    if (this.validity.badInput !== this.control.validity.badInput) this.edited();
  }

  /** @internal */
  override formResetCallback(): void {
    const { control, type } = this;
    // WebKit keeps half a date when it is given the value that it already has.
    if (control.validity.badInput) {
      control.type = 'text';
      control.type = type;
    }
    super.formResetCallback();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listWatcher?.disconnect();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    this.control.addEventListener('keypress', this);
    return super.createRenderRoot();
  }

  protected override attributeChanged(name: string, value: string | null): void {
    super.attributeChanged(name, value);
    if (name !== 'type') return;
    setAttribute(this.control, name, keyword(this, name, value, TYPES));
    // Plain text is never unreadable.
    for (const type of ['keyup', 'blur']) this.control.addEventListener(type, this);
  }

  /** An input finds only a datalist of its own tree, so it gets a copy that follows the author's. */
  #copyList(): void {
    const { list } = this;
    this.renderRoot.querySelector('datalist')?.remove();
    if (!list) return;
    this.renderRoot.append(list.cloneNode(true));
    this.#listWatcher ??= new MutationObserver(() => this.#copyList());
    this.#listWatcher.observe(list, { subtree: true, childList: true, attributes: true, characterData: true });
  }
}
