import {
  controlsOf,
  fieldAt,
  findInForm,
  initialValueAt,
  type FieldState,
  type FormController,
} from '../../extend/index.js';
import { getAt, type Model } from '../../model/access.js';
import { isWithin, toPath } from '../../model/path.js';
import { KeyedList, type ListElement } from './keyed-list.js';
import { idKeyOf, isAsInTemplate, keyOf, recordsOf } from './row-keys.js';

interface Survey {
  /** The person, or a script for them, has just changed something. */
  isEdit?: boolean;
  /** The path that such a script has written to, if it has no control. */
  rewritten?: string;
  /** Rows count as loaded with the values that they have now. */
  fromNow?: boolean;
}

/** Knows the key of every row in a form, and so the address of every path. */
export class Addresses {
  lists = new Map<ListElement, KeyedList>();
  readonly #form: FormController;
  readonly #keysByPath = new Map<string, string>();
  /** By name, the controls that are disabled. */
  readonly #disabled = new Map<string | null, Element[]>();
  #records: { initial?: Model; present?: Model } = {};

  constructor(form: FormController) {
    this.#form = form;
  }

  /** Controls with one name may take turns by their conditions, and each then has a value of its own. */
  ofField(field: FieldState): string {
    const [control] = controlsOf(field);
    const isEarlier = (other: Element): boolean =>
      !!(control.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_PRECEDING);
    const earlier = this.#disabled.get(control?.getAttribute('name'))?.filter(isEarlier).length;
    return this.of(field.path) + (earlier ? `[~${earlier + 1}]` : '');
  }

  of(path: string): string {
    return path.replace(/\[(\d+)]/g, (step, index: string, offset: number) => {
      const rowPath = path.slice(0, offset) + step;
      // A framework may render rows without a list of ours.
      const key =
        this.#keysByPath.get(rowPath) ??
        idKeyOf(this.#recordAt(rowPath, 'present')) ??
        `${keyOf(this.#recordAt(rowPath, 'initial'))}@${index}`;
      this.#keysByPath.set(rowPath, key);
      return `[${key}]`;
    });
  }

  /** Looks at every list, outer ones first. */
  survey({ isEdit = false, rewritten, fromNow }: Survey): void {
    const form = this.#form;
    const elements = (findInForm(form, 'lumeo-form-array:defined') as ListElement[]).filter(({ name }) => name);
    // Once rows have moved, the initial values at their paths are those of other rows.
    const usesPresent = fromNow || rewritten || elements.some(({ name }) => fieldAt(form, toPath(name)).isDirty);
    const before = this.lists;
    this.lists = new Map();
    this.#keysByPath.clear();
    this.#records = {};
    this.#disabled.clear();
    for (const control of findInForm(form, '[name]:disabled:not([type=hidden])')) {
      const name = control.getAttribute('name');
      this.#disabled.set(name, [...(this.#disabled.get(name) ?? []), control]);
    }
    for (const element of elements) {
      const path = toPath(element.name);
      const address = this.of(path);
      const known = before.get(element);
      const isKnown = known?.address === address && (isEdit || !known.isArriving);
      const list = isKnown ? known : new KeyedList(element, address);
      const keyAt = (index: number): string => {
        const record = this.#recordAt(`${path}[${index}]`, usesPresent ? 'present' : 'initial');
        // A row that `min` has asked for is no record, and stays the same row when the template's defaults change.
        const isForMin = index < element.min! && !initialValueAt(form, path) && isAsInTemplate(record, element);
        return keyOf(isForMin ? undefined : record);
      };
      const isRewritten = (index: number): boolean =>
        isKnown && !!rewritten && isWithin(`${path}[${index}]`, rewritten);
      list.look({ isEdit: isEdit && isKnown, isRewritten, keyAt });
      list.order.forEach((key, index) => this.#keysByPath.set(`${path}[${index}]`, key));
      this.lists.set(element, list);
    }
  }

  #recordAt(rowPath: string, when: 'initial' | 'present'): unknown {
    const form = this.#form;
    this.#records[when] ??=
      when === 'present'
        ? recordsOf(form, form.model, ({ value }) => value)
        : recordsOf(form, initialValueAt(form, '') as Model, ({ path }) => initialValueAt(form, path));
    return getAt(this.#records[when], rowPath);
  }
}
