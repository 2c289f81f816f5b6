import { afterDispatch } from '../base/after-dispatch.js';
import { Chips, type ChipsHost } from '../base/chips/chips.js';
import { PressWatch } from '../base/chips/press-watch.js';
import type { Choice } from '../base/choice/choices.js';
import { emit, refresh } from '../base/control-host.js';
import type { TextEntry } from '../base/text/text-entry.js';
import type { Wording } from '../base/wording.js';
import { COMMA, type ComboboxChoices } from './combobox-choices.js';
import { distinct, keysOf } from './combobox-item.js';
import type { ComboboxValue } from './combobox-value.js';

type ComboboxHost = ChipsHost & { readonly multiple: boolean; readonly freeText: boolean };

export interface ComboboxChipsOptions {
  value: ComboboxValue;
  choices: ComboboxChoices;
  entry: TextEntry;
  wording: Wording;
  /** A comma has taken some of the text out of the box. */
  onTextLeft(): void;
}

/** The chips of a combobox with `multiple`, and a person's edits to them. */
export class ComboboxChips {
  readonly #host: ComboboxHost;
  readonly #options: ComboboxChipsOptions;
  readonly #value: ComboboxValue;
  readonly #entry: TextEntry;
  readonly #chips: Chips;
  readonly #press: PressWatch;

  constructor(host: ComboboxHost, options: ComboboxChipsOptions) {
    const { input } = options.entry;
    this.#host = host;
    this.#options = options;
    this.#value = options.value;
    this.#entry = options.entry;
    this.#chips = new Chips(host, options.wording, { input, onRemove: (key) => this.#remove(key) });
    this.#press = new PressWatch(host, () => host.multiple);
    for (const type of ['blur', 'input', 'compositionend', 'paste']) input.addEventListener(type, this);
  }

  /** Gives whether there are any. */
  show(): boolean {
    const keys = this.#host.multiple ? keysOf(this.#value.confirmed) : [];
    this.#chips.show(keys.map((key) => ({ key, label: this.#value.labelOf(key) })));
    return keys.length > 0;
  }

  describe(): void {
    this.#chips.describe();
  }

  /** Adds an option in place of the text that found it. One that is chosen already goes, if it may. */
  pick({ value, object, label }: Choice, mayRemove: boolean): void {
    const { confirmed, holder } = this.#value;
    const others = confirmed.filter((item) => item.value !== value);
    if (others.length === confirmed.length) {
      holder.commit([...confirmed, { value, object }]);
      this.#chips.announce({ added: [label] });
    } else {
      holder.commit(mayRemove ? others : confirmed);
      this.#chips.announce({ [mayRemove ? 'removed' : 'repeated']: [label] });
    }
  }

  /** Makes chips of the typed text. Gives whether it could. */
  confirm(): boolean {
    return this.#confirm(this.#entry.typed ?? '', '');
  }

  /** The same, as the person leaves the box. */
  leave(): void {
    const { input } = this.#entry;
    const isOnlyWindowLeft = (input.getRootNode() as ShadowRoot).activeElement === input;
    if (isOnlyWindowLeft) return;
    this.#press.afterPress(() => {
      // The text may yet turn out to be the label of an option.
      if (this.#options.choices.loader.state !== 'optionsLoading') this.confirm();
    });
  }

  handleEvent(event: Event): void {
    if (!this.#host.multiple) return;
    if (event.type === 'blur') this.leave();
    else if (event.type === 'paste') this.#pasteLines(event as ClipboardEvent);
    // A phone's keyboard does not say which key was pressed, so the comma is looked for in the text.
    else if (!(event as InputEvent).isComposing && this.#host.freeText && COMMA.test(this.#entry.input.value)) {
      afterDispatch(event, () => this.#confirmUpToComma());
    }
  }

  /** An input would turn the line breaks into spaces, and so the lines into one value. */
  #pasteLines(event: ClipboardEvent): void {
    const lines = (event.clipboardData?.getData('text/plain') ?? '').trim().split(/[\t\r\n]+/);
    if (!this.#host.freeText || lines.length < 2 || event.defaultPrevented) return;
    if (document.execCommand('insertText', false, `${lines.join()},`)) event.preventDefault();
  }

  #confirmUpToComma(): void {
    const { typed = '' } = this.#entry;
    const rest = typed.split(COMMA).at(-1)!;
    const beginsLabel = this.#options.choices.all.some(({ label }) => label.startsWith(typed.trim()));
    if (rest === typed || beginsLabel) return;
    if (this.#confirm(typed.slice(0, typed.length - rest.length), rest.trimStart())) this.#options.onTextLeft();
  }

  #confirm(text: string, rest: string): boolean {
    const value = this.#value;
    if (!text.trim() || value.unreadText) return false;
    const { confirmed } = value;
    const typedItems = value.readTyped(text);
    const items = distinct([...confirmed, ...typedItems]);
    const added = items.slice(confirmed.length);
    const repeated = distinct(typedItems.filter((item) => !added.includes(item)));
    value.holder.given = items;
    this.#entry.discard();
    this.#entry.typed = rest || undefined;
    refresh(this.#host);
    const [addedLabels, repeatedLabels] = [added, repeated].map((some) =>
      keysOf(some).map((key) => value.labelOf(key)),
    );
    // The text has been part of the value since it was typed, and `input` has told of that.
    if (added.length) emit(this.#host, 'change');
    this.#chips.announce({ added: addedLabels, repeated: repeatedLabels });
    return true;
  }

  /** What is being typed stays. */
  #remove(key: string): void {
    this.#value.holder.given = this.#value.confirmed.filter(({ value }) => value !== key);
    refresh(this.#host);
    emit(this.#host, 'input');
    emit(this.#host, 'change');
  }
}
