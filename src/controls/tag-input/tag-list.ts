import { emit, refresh, type ControlHost } from '../base/control-host.js';
import { FormValue } from '../base/value/form-value.js';
import type { TagEntry } from './tag-entry.js';
import { addTags, readTagList, type Addition } from './tag-text.js';
import { isSameTags, keysOf, tagConversions, toTags } from './tag-value.js';

type ListHost = ControlHost & { readonly defaultValue: string };

/**
 * The value of a tag input. `held` is the tags that are shown as chips. `current` has the text in the box after them,
 * so that no way of submitting can lose it.
 */
export class TagList extends FormValue<string[]> {
  readonly #host: ListHost;
  readonly #entry: TagEntry;
  /** The value before the edit that is under way. */
  #before?: string[];
  /** Each text that the box has had during that edit. */
  readonly #typed = new Set<string>();
  /** What the `value` property was last given. */
  #assigned: unknown;

  constructor(host: ListHost, entry: TagEntry) {
    super(host, tagConversions, {
      getDefault: () => readTagList(host.defaultValue),
      resolve: (tags) => addTags(tags, entry.text).tags,
      onReplace: () => this.#dropEdit(),
      takeSilentEdit: () => entry.takeText(),
    });
    this.#host = host;
    this.#entry = entry;
  }

  /** A model that is handed back while a person types must not make a tag of half a word. */
  override set(tags: string[]): void {
    const isSame = isSameTags(tags, this.current);
    if (isSame && this.#entry.isTyping) return;
    // An echo may come between the `input` of a comma and its `change`.
    const before = this.#before;
    super.set(tags);
    if (isSame) this.#before = before;
  }

  /** Takes what is assigned to the `value` property. */
  assign(value: unknown): void {
    const tags = typeof value === 'string' ? readTagList(value) : toTags(value);
    const isRenderedAgain = Array.isArray(value) && value === this.#assigned;
    this.#assigned = value;
    if (!this.#isStaleEcho(tags, isRenderedAgain)) this.set(tags);
  }

  noteTyping(): void {
    this.#typed.add(this.#entry.text.trim());
    this.#edit(this.held);
  }

  add(text: string): Addition {
    const addition = addTags(this.held, text);
    this.#typed.clear();
    this.given = addition.tags;
    refresh(this.#host);
    return addition;
  }

  /** The text in the box stays. */
  remove(key: string): void {
    const { held } = this;
    const keys = keysOf(held);
    this.#edit(held.filter((_, index) => keys[index] !== key));
    emit(this.#host, 'input');
    this.#settle();
    emit(this.#host, 'change');
  }

  /** Fires `change`, if the edit has come to anything. */
  endEdit(): void {
    const before = this.#before;
    this.#settle();
    if (before && !isSameTags(before, this.current)) emit(this.#host, 'change');
  }

  /** A framework may be some keys behind. One that follows only `change` gives its old array at each render. */
  #isStaleEcho(tags: string[], isRenderedAgain: boolean): boolean {
    const { held } = this;
    if (!this.#entry.isTyping || !isSameTags(tags.slice(0, held.length), held)) return false;
    const rest = tags.slice(held.length);
    return rest.length ? rest.length === 1 && this.#typed.has(rest[0]) : isRenderedAgain;
  }

  /** The next `change` is measured from here, with any text that is still in the box. */
  #settle(): void {
    this.#before = this.#entry.text ? this.current : undefined;
  }

  #edit(tags: string[]): void {
    this.#before ??= this.held;
    this.given = tags;
    refresh(this.#host);
  }

  #dropEdit(): void {
    this.#entry.clear();
    this.#typed.clear();
    this.#before = undefined;
  }
}
