import { create, setAttribute } from '../../../element/create.js';
import { spendClick } from '../../../element/spend-click.js';
import { sayChip } from '../../../messages/sections/chips.js';
import { isDisabled, type ControlHost } from '../control-host.js';
import type { Wording } from '../wording.js';
import { ChipKeys } from './chip-keys.js';
import { ChipRows, type Chip } from './chip-rows.js';

export type { Chip };

export type ChipsHost = ControlHost & { readonly readOnly: boolean };

export interface ChipsOptions {
  /** The text input. It must be a child of the `.box` already. */
  input: HTMLInputElement;
  /** Takes the item out of the value, as a person's edit. Its removal is announced for you. */
  onRemove(key: string): void;
}

/** The labels of the items that a person's edit has concerned. */
export interface ChipChanges {
  added?: readonly string[];
  removed?: readonly string[];
  /** Those that were there already. Their chips stand out until the next edit. */
  repeated?: readonly string[];
}

/**
 * Shows items as removable chips before a text input. The input stays the only tab stop. While there are no items, the
 * box looks and acts as it would without this. Add `chipStyles` last to the host's styles. The parts are `chip`,
 * `chip-label` and `remove`; a chip may also be `refused` or `repeated`.
 */
export class Chips {
  readonly #host: ChipsHost;
  readonly #wording: Wording;
  readonly #options: ChipsOptions;
  readonly #box: HTMLElement;
  readonly #rows: ChipRows;
  readonly #status = create('span', { role: 'status', class: 'chip-status' });
  #chips: readonly Chip[] = [];

  constructor(host: ChipsHost, wording: Wording, options: ChipsOptions) {
    const { input } = options;
    this.#host = host;
    this.#wording = wording;
    this.#options = options;
    this.#box = input.parentElement!;
    this.#rows = new ChipRows(input);
    const keys = new ChipKeys(input, this.#rows, (index) => this.#remove(index));
    input.before(this.#rows.list);
    this.#box.append(this.#status);
    this.#box.addEventListener('keydown', (event) => keys.handle(event));
    // It captures, so as to run before the listener that may announce this edit.
    input.addEventListener('input', () => this.#rows.markRepeated([]), true);
    this.#rows.list.addEventListener('mousedown', (event) => {
      // Focus stays where it is, so that text in the input is not committed, and nothing moves before the click.
      if (this.#rows.indexOf(event.target) >= 0) event.preventDefault();
    });
    this.#rows.list.addEventListener('click', (event) => this.#clicked(event));
  }

  /** Call this from `syncView`. Each key must be unique. */
  show(chips: readonly Chip[]): void {
    const before = this.#chips;
    this.#chips = chips;
    const isLocked = this.#host.readOnly || isDisabled(this.#host);
    this.#rows.show(chips, isLocked, this.#wording.locale);
    setAttribute(this.#rows.list, 'aria-disabled', isDisabled(this.#host) && 'true');
    this.#box.classList.toggle('has-chips', chips.length > 0);
    const isSame = before.length === chips.length && before.every(({ key }, index) => key === chips[index].key);
    if (!isSame) this.announce({});
  }

  /** Call this from `updateAria`, after `super.updateAria()`. It adds the items to the input's description. */
  describe(): void {
    if (!this.#chips.length) return;
    const { input } = this.#options;
    const chosen = sayChip('chipsChosen', this.#wording.locale, { items: this.#chips.map(({ label }) => label) });
    // A reference would hide the text, which holds the words of what is referred to as well.
    input.ariaDescribedByElements = null;
    setAttribute(input, 'aria-description', `${input.ariaDescription ?? ''} ${chosen}`.trim());
  }

  /** Tells a screen reader of a person's edit. Call it after the value has changed. */
  announce({ added = [], removed = [], repeated = [] }: ChipChanges): void {
    const say = (key: 'chipsAdded' | 'chipsRemoved' | 'chipsRepeated', items: readonly string[]): string =>
      items.length ? `${sayChip(key, this.#wording.locale, { items })} ` : '';
    const text = say('chipsAdded', added) + say('chipsRemoved', removed) + say('chipsRepeated', repeated);
    // A new node is read out even if it has the same words as the last.
    this.#status.replaceChildren(text.trim());
    this.#rows.markRepeated(repeated);
  }

  #clicked(event: MouseEvent): void {
    const index = this.#rows.indexOf(event.target);
    if (index < 0) return;
    // A click on the box, or on a label around it, would open a popup.
    event.preventDefault();
    event.stopPropagation();
    spendClick(event);
    // Focus in the input would bring up a phone's keyboard.
    if ((event as PointerEvent).pointerType !== 'touch') this.#options.input.focus({ preventScroll: true });
    this.#remove(index);
  }

  #remove(index: number): void {
    const { key, label } = this.#chips[index];
    this.#options.onRemove(key);
    this.announce({ removed: [label] });
  }
}
