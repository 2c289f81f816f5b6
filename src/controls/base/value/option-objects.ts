import { keyNameOf, keyOf, labelOf } from '../../../element/option-key.js';
import type { Model } from '../../../model/access.js';
import { isEqual, isRecord } from '../../../model/compare.js';
import { toTypedValue } from './typed-value.js';

/** A control with options holds keys. This knows the objects that they stand for. */
export class OptionObjects {
  readonly #host: Element;
  readonly #findOffered: (key: string) => Model | undefined;
  /** What a model or a script has given. It wins over an option's object, so a loaded record stays as it was. */
  readonly #given = new Map<string, Model>();
  /** The objects of the chosen options, which may leave the list while they are still the value. */
  #chosen = new Map<string, Model | undefined>();
  #lastGiven: { items: unknown[]; keys: string[] } = { items: [], keys: [] };
  /** The latest object that was given, which tells what a key's type is. */
  #sample?: Model;

  constructor(host: Element, findOffered: (key: string) => Model | undefined) {
    this.#host = host;
    this.#findOffered = findOffered;
  }

  /** The control has been given an object, or says by `value-key` that it takes them. */
  get areExpected(): boolean {
    return !!this.#sample || this.#host.hasAttribute('value-key');
  }

  /** Gives the keys of one value or of a list, and notes the objects. A missing value has the key `''`. */
  toKeys(value: unknown): string[] {
    const items = [value ?? ''].flat();
    const keys = items.map((item) => keyOf(item, this.#host));
    // A framework hands back what it has just read, and a link or a draft gives only keys. Neither is another record.
    const isKnown = (item: unknown, index: number): boolean =>
      isRecord(item) ? isEqual(item, this.objectFor(keys[index])) : item !== '';
    if (!items.length || !items.every(isKnown)) this.#given.clear();
    items.forEach((item, index) => {
      if (!isRecord(item)) return;
      this.#given.set(keys[index], item);
      this.#sample = item;
    });
    this.#lastGiven = { items, keys };
    return keys;
  }

  /** After `value-key` has changed, the new keys of what was given, if that is still what is held. */
  rekey(held: string[] | undefined): string[] | undefined {
    const { items, keys } = this.#lastGiven;
    if (!items.some(isRecord) || !isEqual(held, keys)) return undefined;
    this.#given.clear();
    return this.toKeys(items);
  }

  /** The object for a key, if the control has objects. With no option to give one, it has only that key. */
  objectFor(key: string): Model | undefined {
    if (!key) return undefined;
    const known = this.#given.get(key) ?? this.#offeredFor(key);
    const name = keyNameOf(this.#host);
    const sampleKey = this.#sample?.[name];
    return known ?? (sampleKey == null ? undefined : { [name]: toTypedValue(key, typeof sampleKey) });
  }

  labelFor(key: string): string | undefined {
    const given = this.#given.get(key);
    return given && labelOf(given);
  }

  /** Keeps the objects of these options, and forgets those of all others. */
  noteChosen(keys: string[]): void {
    this.#chosen = new Map(keys.map((key) => [key, this.#offeredFor(key)]));
  }

  #offeredFor(key: string): Model | undefined {
    return this.#findOffered(key) ?? this.#chosen.get(key);
  }
}
