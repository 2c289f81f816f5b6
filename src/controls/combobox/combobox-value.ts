import type { Model } from '../../model/access.js';
import { isEqual } from '../../model/compare.js';
import { ChoiceType } from '../base/choice/choice-type.js';
import { findFilled } from '../base/choice/choices.js';
import { ChosenLabels } from '../base/choice/chosen-labels.js';
import type { ControlHost } from '../base/control-host.js';
import type { TextEntry } from '../base/text/text-entry.js';
import { FormValue } from '../base/value/form-value.js';
import { OptionObjects } from '../base/value/option-objects.js';
import type { ComboboxChoices } from './combobox-choices.js';
import { distinct, keysOf, objectOf, type ComboboxItem } from './combobox-item.js';
import { readItems, writeItem, writeItems } from './combobox-state.js';

type ComboboxHost = ControlHost & {
  readonly freeText: boolean;
  readonly multiple: boolean;
  readonly defaultValue: string;
};

const NOTHING: ComboboxItem = { value: '' };

/**
 * The value of a combobox: a list of items, of which there is at most one without `multiple`. Typed text counts at
 * once, so no submit can lose it. It replaces the one item, or adds to several.
 */
export class ComboboxValue {
  readonly holder: FormValue<ComboboxItem[]>;

  readonly #host: ComboboxHost;
  readonly #choices: ComboboxChoices;
  readonly #entry: TextEntry;
  readonly #objects: OptionObjects;
  readonly #labels: ChosenLabels;
  readonly #type = new ChoiceType();

  constructor(host: ComboboxHost, choices: ComboboxChoices, entry: TextEntry) {
    this.#host = host;
    this.#choices = choices;
    this.#entry = entry;
    this.#objects = new OptionObjects(host, (key) => this.#findObject(key));
    this.#labels = new ChosenLabels((value) => choices.find(value), this.#objects);
    this.holder = new FormValue<ComboboxItem[]>(
      host,
      {
        toModel: (items) => (host.multiple ? items.map((item) => this.#toModel(item)) : this.#toModel(items[0])),
        fromModel: (model) => this.#fromModel(model),
        toEntries: (items) => (host.multiple ? keysOf(items) : (items[0]?.value ?? '')),
        toState: (items) => this.#toState(items),
        fromState: (text) => readItems(text) ?? [{ value: findFilled(choices.all, text)?.value ?? text }],
      },
      {
        getDefault: () => this.#getDefault(),
        resolve: (held) => this.#resolve(held),
        takeSilentEdit: () => entry.takeSilentEdit(),
        onReplace: (given) => this.#replaced(given),
      },
    );
  }

  /** What is posted, apart from an empty value. */
  get keys(): string[] {
    return keysOf(this.holder.current);
  }

  /** The items without what is being typed. */
  get confirmed(): ComboboxItem[] {
    return this.#tidy(this.holder.held);
  }

  /** The values as a script gets them: objects, or else text. */
  get values(): unknown[] {
    return this.holder.current.map((item) => objectOf(item, this.#objects) ?? item.value);
  }

  /** Typed text that amounts to no value, or `''`. */
  get unreadText(): string {
    const text = this.#entry.typed?.trim() ?? '';
    if (!this.#host.multiple) return !text || this.#host.freeText || this.#choices.match(text) ? '' : text;
    return this.#choices.readSeveral(text) ? '' : text;
  }

  /** Sets the value as a script does. A framework that echoes it after each key leaves the typing alone. */
  assign(value: unknown): void {
    const items = this.#toItems(value);
    // A list is a new object each time, so a framework writes it back also after focus has left.
    const isList = this.#host.multiple && Array.isArray(value);
    const hasTyping = isList ? this.#entry.typed !== undefined : this.#entry.isTyping;
    if (!hasTyping || !isEqual(keysOf(this.#tidy(items)), this.keys)) this.holder.set(items);
  }

  /** Follows a change of `value-key`. */
  rekey(): void {
    const { given } = this.holder;
    const keys = this.#objects.rekey(given && keysOf(given));
    if (keys) this.holder.given = keys.map((value, index) => ({ value, isFreeText: given![index].isFreeText }));
  }

  /** Keeps the objects and the labels of the chosen options, which the next search may take away. */
  remember(): void {
    const { keys } = this;
    this.#objects.noteChosen(keys);
    // While one value is being retyped, its label is kept in case the typing is dropped.
    if (this.#host.multiple || (this.#entry.typed === undefined && keys.length)) this.#labels.update(keys);
  }

  labelOf(key: string): string {
    return this.#labels.get(key);
  }

  #tidy(items: ComboboxItem[]): ComboboxItem[] {
    return distinct(this.#host.multiple ? items : items.slice(0, 1));
  }

  #getDefault(): ComboboxItem[] {
    const host = this.#host;
    if (host.hasAttribute('value')) return this.#tidy([{ value: host.defaultValue }]);
    const selected = this.#choices.all.filter(({ isDefault }) => isDefault).map(({ value }) => ({ value }));
    return host.multiple ? distinct(selected) : selected.slice(-1);
  }

  #resolve(held: ComboboxItem[]): ComboboxItem[] {
    const { typed } = this.#entry;
    if (typed === undefined) return this.#tidy(held);
    if (this.#host.multiple) return distinct([...held, ...this.readTyped(typed)]);
    return distinct([this.#choices.read(typed) ?? NOTHING]);
  }

  /** The items that typed text stands for among several. The label of a chosen option means that option. */
  readTyped(text: string): ComboboxItem[] {
    const items = this.#choices.readSeveral(text) ?? [];
    if (!items.some(({ isFreeText }) => isFreeText)) return items;
    const byLabel = new Map(this.confirmed.map((item) => [this.labelOf(item.value), item]));
    return items.map((item) => (item.isFreeText && byLabel.get(item.value)) || item);
  }

  /** An option of `loadOptions` counts only once it is picked, so that opening the list never changes the value. */
  #findObject(key: string): Model | undefined {
    const isIt = ({ value }: ComboboxItem): boolean => value === key;
    const confirmed = this.#host.multiple ? this.holder.given?.find(isIt) : undefined;
    return (confirmed ?? this.holder.current.find(isIt))?.object ?? this.#choices.children.find(key)?.object;
  }

  #toItems(value: unknown): ComboboxItem[] {
    const { multiple, freeText } = this.#host;
    const keys = this.#objects.toKeys(value);
    if (!multiple) return [{ value: keys[0] ?? '' }];
    const given = [value].flat();
    const wasText = new Map(this.holder.current.map((item) => [item.value, !!item.isFreeText]));
    // Beside objects or numbers, text that is no option must not be taken for one of them.
    const isText = (key: string, index: number): boolean =>
      freeText && typeof given[index] === 'string' && (wasText.get(key) ?? !this.#choices.find(key));
    return keys.map((key, index) => ({ value: key, isFreeText: isText(key, index) }));
  }

  #fromModel(model: unknown): ComboboxItem[] {
    const items = this.#toItems(model);
    this.#type.note(Array.isArray(model) ? model.filter((_, index) => !items[index]?.isFreeText) : model);
    return items;
  }

  #toModel(item = NOTHING): unknown {
    const hasObjects = !item.value && (this.#objects.areExpected || this.#choices.children.hasObjects);
    if (this.#host.multiple && item.isFreeText) return item.value;
    return objectOf(item, this.#objects) ?? this.#type.toModel(item.value, hasObjects);
  }

  #toState(items: ComboboxItem[]): string {
    const toSaved = (item: ComboboxItem, restoredText: string): ComboboxItem => {
      const object = this.#choices.children.find(item.value) ? undefined : objectOf(item, this.#objects);
      return { ...item, object, restoredText };
    };
    if (!this.#host.multiple) return writeItem(toSaved(items[0] ?? NOTHING, this.#entry.input.value));
    const saved = items.map((item) => toSaved(item, this.labelOf(item.value)));
    return writeItems([...saved, { value: '', restoredText: this.unreadText }]);
  }

  #replaced(given: ComboboxItem[] = []): void {
    this.#entry.discard();
    const labelled = [];
    for (const item of given) {
      const { value, object, isFreeText, restoredText: label } = item;
      // It serves once. The same item is given again when another is added.
      if (label) delete item.restoredText;
      if (label && !value) this.#entry.typed = label;
      else if (label && (!isFreeText || label !== value)) labelled.push({ value, label, object });
    }
    if (labelled.length) this.#choices.restore(labelled);
  }
}
