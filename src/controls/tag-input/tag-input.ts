import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { Count } from '../base/attribute-properties.js';
import { Chips } from '../base/chips/chips.js';
import { chipStyles } from '../base/chips/chips.styles.js';
import { FormControl } from '../base/form-control.js';
import { catchUp } from '../base/silent-edits.js';
import { textBoxStyles } from '../base/text/text-box.styles.js';
import type { Faults } from '../base/value/faults.js';
import { Wording } from '../base/wording.js';
import { INPUT_ATTRIBUTES, TagEntry } from './tag-entry.js';
import { TagList } from './tag-list.js';
import { TagRules } from './tag-rules.js';
import { keysOf } from './tag-value.js';

/**
 * A list of short texts, such as keywords or addresses. A comma, Enter or leaving the box makes a tag of what is typed.
 * Each tag is sent as an entry of its own.
 *
 * @tag lumeo-tag-input
 * @csspart base - The box.
 * @csspart control - The native input.
 * @csspart chip - A tag.
 * @csspart chip-label - Its text.
 * @csspart remove - The button that removes it.
 * @csspart refused - A tag that breaks `max-tags`, `maxlength` or `pattern`.
 * @csspart repeated - A tag that has just been entered again.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - On each edit of the text, and when a tag is removed.
 * @fires {Event} change - When tags have been made or removed.
 */
export class LumeoTagInput extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, textBoxStyles, chipStyles];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    placeholder: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
    maxTags: { type: Count, attribute: 'max-tags', reflect: true },
    maxLength: { type: Count, attribute: 'maxlength', reflect: true },
    pattern: { reflect: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(INPUT_ATTRIBUTES)];
  }

  /** With `off`, Back does not restore the value. */
  declare autocomplete: string;
  /** Shown while there is no value. */
  declare placeholder: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** The tags until they are edited, and after a reset, separated by commas. */
  declare defaultValue: string;
  /** How many tags there may be. Any more are kept, and block the form. */
  declare maxTags: number;
  /** How long each tag may be. A longer one is kept, and blocks the form. */
  declare maxLength: number;
  /** A regular expression that the whole of each tag must match. */
  declare pattern: string;

  /** @internal */
  readonly [wordsOwnErrors] = true;

  readonly #rules = new TagRules(this);
  readonly #entry: TagEntry = new TagEntry(this, {
    onType: () => this.valueHolder.noteTyping(),
    onConfirm: (text) => this.#chips.announce(this.valueHolder.add(text)),
    onCommit: () => this.valueHolder.endEdit(),
  });
  protected readonly control: HTMLInputElement = this.#entry.input;
  protected readonly shadowContent: HTMLElement = this.#entry.box;
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: TagList = new TagList(this, this.#entry);
  readonly #chips: Chips = new Chips(this, this.wording, {
    input: this.control,
    onRemove: (key) => this.valueHolder.remove(key),
  });

  /** It counts as a text field when Enter is pressed in a form with no button. */
  get type(): 'text' {
    return 'text';
  }

  /** The tags, with any text that is still in the box as the last. Assigned text is split as the attribute is. */
  get value(): string[] {
    this[catchUp]();
    return this.valueHolder.current;
  }

  set value(value: readonly string[] | string | null | undefined) {
    this.valueHolder.assign(value);
  }

  /** The tags as a person would read them, one on each line. */
  get answerText(): string {
    return this.value.join('\n');
  }

  protected override attributeChanged(name: string, text: string | null): void {
    this.#rules.noteAttribute(name, text);
  }

  protected syncView(): void {
    const tags = this.valueHolder.held;
    const keys = keysOf(tags);
    this.#entry.show(tags.length ? '' : this.placeholder);
    this.#chips.show(tags.map((label, at) => ({ key: keys[at], label, isRefused: !!this.#rules.brokenBy(label, at) })));
  }

  protected findFaults(): Faults | undefined {
    return this.#rules.findFaults(this.valueHolder.current, this.#entry.text, this.wording);
  }

  protected override updateAria(): void {
    super.updateAria();
    this.#chips.describe();
  }
}
