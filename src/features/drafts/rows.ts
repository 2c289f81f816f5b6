import { fieldAt, findInForm, initialValueAt, type FormController } from '../../extend/index.js';
import { getAt, type Model } from '../../model/access.js';
import { isEqual } from '../../model/compare.js';
import { isWithin, toPath } from '../../model/path.js';
import { idKeyOf, isAdded, keyOf, newRowKey, recordsOf } from './row-keys.js';

/** What a draft needs from a `<lumeo-form-array>`. */
export interface ListElement extends HTMLElement {
  name: string;
  max?: number;
  readonly rows: HTMLElement[];
  removeAt(index: number): boolean;
  move(from: number, to: number): void;
}

export interface KnownList {
  readonly element: ListElement;
  readonly address: string;
  /** The keys of the rows that nobody added, in the order in which they came. */
  loaded: string[];
  /** The key of each row that it has or has had. */
  readonly keys: Map<Element, string>;
  /** The keys of its rows when it was last looked at. */
  order: string[];
  /** The same for the time before that. */
  earlierOrder: string[];
  /** Rows or controls are still to come, so its keys may change. */
  isArriving: boolean;
}

const UNDEFINED_CONTROL = '[name]:not(:defined),lumeo-form-field>:not(:defined,[slot])';

/** Rows that are alike are told apart by their order. */
function numbered(key: string, counts: Map<string, number>): string {
  const count = (counts.get(key) ?? 0) + 1;
  counts.set(key, count);
  return count > 1 ? `${key}-${count}` : key;
}

/** Knows the key of every row in a form, and so the address of every path. */
export class Rows {
  lists = new Map<ListElement, KnownList>();
  readonly #form: FormController;
  readonly #keysByPath = new Map<string, string>();
  #records: { initial?: Model; current?: Model } = {};

  constructor(form: FormController) {
    this.#form = form;
  }

  addressOf(path: string): string {
    return path.replace(/\[(\d+)]/g, (step, index: string, offset: number) => {
      const rowPath = path.slice(0, offset) + step;
      // A framework may render rows without a list of ours.
      const key =
        this.#keysByPath.get(rowPath) ??
        idKeyOf(this.#recordAt(rowPath, 'current')) ??
        `${keyOf(this.#recordAt(rowPath, 'initial'))}@${index}`;
      this.#keysByPath.set(rowPath, key);
      return `[${key}]`;
    });
  }

  /**
   * Gives a key to each row that has none. After an edit such rows are added ones, and otherwise loaded ones.
   * Rows within `rewritten` have been given new values, and may now be other records. Gives the lists that changed.
   */
  survey({ isEdit = false, rewritten = undefined as string | undefined, asTheyAre = false } = {}): KnownList[] {
    const elements = (findInForm(this.#form, 'lumeo-form-array:defined') as ListElement[]).filter(({ name }) => name);
    // Once rows have moved, the initial values at their paths are those of other rows.
    const usesPresent = asTheyAre || elements.some(({ name }) => fieldAt(this.#form, toPath(name)).isDirty);
    const before = this.lists;
    const changed: KnownList[] = [];
    this.lists = new Map();
    this.#keysByPath.clear();
    this.#records = {};
    for (const element of elements) {
      const path = toPath(element.name);
      const address = this.addressOf(path);
      const known = before.get(element);
      const isKnown = known?.address === address && (isEdit || !known.isArriving);
      const list = isKnown ? known : firstSightOf(element, address);
      const counts = new Map<string, number>();
      const order = element.rows.map((row, index) => {
        const rowPath = `${path}[${index}]`;
        let key = list.keys.get(row);
        if (rewritten !== undefined && isWithin(rowPath, rewritten) && !isAdded(address)) {
          const recordKey = numbered(keyOf(this.#recordAt(rowPath, 'current')), counts);
          if (list.loaded.includes(recordKey)) key = recordKey;
          else if (!isAdded(key ?? '')) key = undefined;
        }
        if (!key && (isAdded(address) || (isEdit && isKnown))) key = newRowKey();
        if (!key) {
          const recordKey = keyOf(this.#recordAt(rowPath, usesPresent ? 'current' : 'initial'));
          do key = numbered(recordKey, counts);
          while (isKnown && list.loaded.includes(key));
          list.loaded.push(key);
        }
        list.keys.set(row, key);
        this.#keysByPath.set(rowPath, key);
        return key;
      });
      if (!isEqual(order, list.order)) changed.push(list);
      list.earlierOrder = list.order;
      list.order = order;
      this.lists.set(element, list);
    }
    return changed;
  }

  #recordAt(rowPath: string, when: 'initial' | 'current'): unknown {
    const form = this.#form;
    this.#records[when] ??=
      when === 'current'
        ? recordsOf(form, form.model, ({ value }) => value)
        : recordsOf(form, initialValueAt(form, '') as Model, ({ path }) => initialValueAt(form, path));
    return getAt(this.#records[when], rowPath);
  }
}

function firstSightOf(element: ListElement, address: string): KnownList {
  const hasStarted = element.rows.length > 0 || element.matches(':state(empty)');
  const isArriving = document.readyState === 'loading' || !hasStarted || !!element.querySelector(UNDEFINED_CONTROL);
  return { element, address, loaded: [], keys: new Map(), order: [], earlierOrder: [], isArriving };
}
