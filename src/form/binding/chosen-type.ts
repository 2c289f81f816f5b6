import { keyNameOf, keyOf } from '../../element/option-key.js';
import type { Model } from '../../model/access.js';
import { clone, isRecord } from '../../model/compare.js';
import type { Control } from './control.js';

function toType(text: string, type: string | undefined): unknown {
  if (type === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  if (type !== 'number') return text;
  if (!text) return null;
  return `${+text}` === text ? +text : text;
}

/** A native option holds only text. This remembers what a model gave for it, such as a numeric id or an object. */
export class ChosenType {
  #type?: string;
  #records: Model[] = [];

  note(value: unknown): void {
    const items = [value].flat();
    if (items[0] == null) return;
    this.#type = typeof items[0];
    this.#records = clone(items.filter(isRecord));
  }

  /** Among objects, an option that the model has given none for is an object with only its key. */
  retype(value: unknown, control: Control): unknown {
    if (Array.isArray(value)) return value.map((item) => this.retype(item, control));
    if (typeof value !== 'string') return value;
    const [sample] = this.#records;
    if (!sample) return toType(value, this.#type);
    if (!value) return null;
    const name = keyNameOf(control);
    const given = this.#records.find((record) => keyOf(record, control) === value);
    return given ?? (sample[name] == null ? value : { [name]: toType(value, typeof sample[name]) });
  }
}
