import { withSubclasses } from '../../element/subclasses.js';
import { isAdded, newRowKey } from './row-keys.js';

/** What a draft needs from a `<lumeo-form-array>`. */
export interface ListElement extends HTMLElement {
  name: string;
  min?: number;
  max?: number;
  readonly rows: HTMLElement[];
  removeAt(index: number): boolean;
  move(from: number, to: number): void;
}

/** What has happened to a list since it was last looked at. */
export interface RowSource {
  /** The person has changed it, so a row that is new was added, and not loaded. */
  isEdit: boolean;
  /** A script has given the row new values, so it may now be another record. */
  isRewritten(index: number): boolean;
  keyAt(index: number): string;
}

const UNDEFINED_CONTROL = '[name]:not(:defined),lumeo-form-field>:not(:defined,[slot])';

/** Rows that are alike are told apart by their order. */
function numbered(key: string, counts: Map<string, number>): string {
  const count = (counts.get(key) ?? 0) + 1;
  counts.set(key, count);
  return count > 1 ? `${key}-${count}` : key;
}

/** One list on the page, with a key for each of its rows. */
export class KeyedList {
  readonly element: ListElement;
  readonly address: string;
  /** The keys of the rows that nobody added, in the order in which they came. */
  readonly loaded = new Set<string>();
  /** The key of each row that it has or has had. */
  readonly keys = new Map<Element, string>();
  /** The keys of its rows at the last look, and at the one before. */
  order: string[] = [];
  earlierOrder: string[] = [];
  /** Rows or controls are still to come, so its keys may change. */
  isArriving: boolean;

  constructor(element: ListElement, address: string) {
    this.element = element;
    this.address = address;
    const hasStarted = element.rows.length > 0 || element.matches(':state(empty)');
    this.isArriving =
      document.readyState === 'loading' || !hasStarted || !!element.querySelector(withSubclasses(UNDEFINED_CONTROL));
  }

  /** Gives a key to each row that needs one. */
  look({ isEdit, isRewritten, keyAt }: RowSource): void {
    const { keys, loaded } = this;
    const counts = new Map<string, number>();
    const isInAddedRow = isAdded(this.address);
    const keyFor = (index: number, known = ''): string => {
      if (isInAddedRow) return known || newRowKey();
      if (isRewritten(index)) {
        const key = numbered(keyAt(index), counts);
        if (loaded.has(key)) return key;
        return isAdded(known) ? known : newRowKey();
      }
      if (known || isEdit) return known || newRowKey();
      let key;
      do key = numbered(keyAt(index), counts);
      while (loaded.has(key));
      loaded.add(key);
      return key;
    };
    this.earlierOrder = this.order;
    this.order = this.element.rows.map((row, index) => {
      keys.set(row, keyFor(index, keys.get(row)));
      return keys.get(row)!;
    });
  }
}
