import { create } from '../../element/create.js';
import { blurWithin, controlsIn, focusFirst, renameRows } from '../../features/list/rows.js';
import { isRecord } from '../../model/compare.js';
import { isWithin, joinPath } from '../../model/path.js';
import { accepts } from '../../validation/json-schema/accepts.js';
import { allowsNothing } from '../../validation/json-schema/constants.js';
import { keysIn, stepOfKey, unnamedStep } from '../../validation/json-schema/key-steps.js';
import { namedKeys, schemaOfNewEntry, schemaOfOtherKey } from '../../validation/json-schema/object-keys.js';
import { ANY_VALUE, type Schema } from '../../validation/json-schema/schema.js';
import { keySpec, type FieldSpec } from '../plan/field-spec.js';
import { createLumeo } from './create-lumeo.js';
import { EntryRow, type EntryListener } from './entry-row.js';
import type { ViewContext } from './field-view.js';
import { pathNow } from './value-report.js';
import { markForTranslation, type MessageKey } from './translated-text.js';

interface EntriesNodes {
  element: HTMLElement;
  /** It sets the rows apart from an object's named fields. */
  heading: HTMLElement;
  addButton: HTMLElement;
}

/**
 * Rows of key and value, for the keys of an object that its schema does not name.
 * An object that takes no such keys gets rows only for those that it was loaded with, so that they can be removed.
 */
export class EntriesView implements EntryListener {
  readonly #context: ViewContext;
  /** Whether the key has, or has had, a field of its own. */
  readonly #hasField: (key: string) => boolean;
  #nodes?: EntriesNodes;
  #rows: EntryRow[] = [];
  #spec!: FieldSpec;
  #flat?: Schema;
  #unnamedCount = 0;

  constructor(context: ViewContext, hasField: (key: string) => boolean) {
    this.#context = context;
    this.#hasField = hasField;
  }

  /** Gives nothing if there is nothing to show. */
  update(spec: FieldSpec, flat: Schema): Element | undefined {
    const context = this.#context;
    const { values } = context;
    const isFilled = values.isBeingFilled(spec.name);
    const isNew = flat !== this.#flat;
    const newEntry = schemaOfNewEntry(flat);
    this.#spec = spec;
    this.#flat = flat;
    if (isNew || isFilled) this.#followValue(isFilled);
    values.followsFills ||= !!newEntry;

    const canAdd = !!newEntry && !spec.readOnly;
    if (!canAdd && !this.#rows.length) {
      if (this.#nodes?.element.parentNode) context.remove(this.#nodes.element);
      return undefined;
    }
    const { element, heading, addButton } = (this.#nodes ??= this.#createNodes());
    if (spec.name) values.keepObject(spec.name);
    for (const row of this.#rows) {
      const schema = row.key === undefined ? newEntry : schemaOfOtherKey(flat, row.key);
      const own = keySpec(spec, flat, row.key ?? '', schema && !allowsNothing(schema) ? schema : ANY_VALUE);
      row.update({ ...own, keys: [...spec.keys, 'additionalProperties'] });
    }
    heading.hidden = !namedKeys(flat).size;
    addButton.hidden = !canAdd;
    addButton.toggleAttribute('disabled', this.#rows.length >= (flat.maxProperties ?? Infinity));
    context.place(
      this.#rows.map((row) => row.element),
      element,
      addButton,
    );
    return element;
  }

  /** One input can free a key that another is waiting for, so all are looked at. */
  onKeyInput(): void {
    const { values } = this.#context;
    const path = this.#path;
    const holdsKey = (row: EntryRow): boolean => row.key === row.keyInput.value;
    const waiting = this.#rows.filter((row) => !holdsKey(row));
    const taken = new Set(this.#rows.filter(holdsKey).map(({ key }) => key));
    // A row that gives a key up goes first.
    for (const row of waiting.sort((a, b) => Number(a.key === undefined) - Number(b.key === undefined))) {
      const text = row.keyInput.value;
      row.fault = taken.has(text) ? 'keyRepeated' : this.#faultOf(text);
      const key = row.fault ? undefined : text;
      taken.add(key);
      if (key === row.key) continue;
      row.key = key;
      const name = this.#nameFor(key, path);
      values.move(row.name, name, () => renameRows([row.element], () => name));
    }
    this.#finishEdit(waiting);
  }

  onRemove(row: EntryRow): void {
    const index = this.#rows.indexOf(row);
    if (index < 0) return;
    const hadFocus = blurWithin(row.element);
    this.#removeRow(row);
    this.onKeyInput();
    const next = this.#rows[index] ?? this.#rows.at(-1);
    if (hadFocus) focusFirst([...controlsIn(next?.element), this.#nodes!.addButton]);
  }

  get #path(): string {
    return pathNow(this.#nodes!.element, this.#spec);
  }

  #finishEdit(changed: EntryRow[]): void {
    const path = this.#path;
    this.#context.rebuild();
    for (const { keyInput } of changed) this.#context.values.checkUnnamed(keyInput);
    this.#context.values.noteEdit(path);
  }

  #createNodes(): EntriesNodes {
    const text = markForTranslation(create('span'), 'addEntry');
    const addButton = createLumeo('button', { type: 'button', variant: 'outline', size: 'sm' }, text);
    addButton.addEventListener('click', () => {
      const row = this.#addRow(undefined, this.#path);
      this.#finishEdit([]);
      row.keyInput.focus();
    });
    const heading = markForTranslation(create('p'), 'otherEntries');
    return { element: create('div', { 'data-lumeo-entries': '' }, heading, addButton), heading, addButton };
  }

  #nameFor(key: string | undefined, path: string): string {
    return joinPath(path, key === undefined ? unnamedStep(++this.#unnamedCount) : stepOfKey(key));
  }

  #addRow(key: string | undefined, path: string): EntryRow {
    const row = new EntryRow(this.#context, this.#nameFor(key, path), key, this, this.#spec.readOnly);
    if (key === undefined) row.fault = 'keyMissing';
    this.#rows.push(row);
    return row;
  }

  #removeRow(row: EntryRow): void {
    this.#rows = this.#rows.filter((each) => each !== row);
    this.#context.values.dropLater(row.name);
    this.#context.remove(row.element);
  }

  #refuses(key: string): boolean {
    const flat = this.#flat!;
    const isWellNamed = !flat.propertyNames || accepts(flat.propertyNames, key);
    return key === '__proto__' || !isWellNamed || allowsNothing(schemaOfOtherKey(flat, key));
  }

  #isTaken(key: string): boolean {
    const isHandWritten = [...this.#context.handWritten.keys()].some((path) =>
      isWithin(path, joinPath(this.#spec.name, stepOfKey(key))),
    );
    return isHandWritten || namedKeys(this.#flat!).has(key) || this.#hasField(key);
  }

  #faultOf(key: string): MessageKey | undefined {
    if (!key.trim()) return 'keyMissing';
    return this.#isTaken(key) || this.#refuses(key) ? 'keyRefused' : undefined;
  }

  /** Makes one row for each key of the value that has no field. */
  #followValue(isFilled: boolean): void {
    const { values } = this.#context;
    const { name, defaultValue } = this.#spec;
    const flat = this.#flat!;
    const given = values.valueAt(name);
    const value = given === undefined ? defaultValue : given;
    const needsRow = (key: string): boolean =>
      (!!schemaOfNewEntry(flat) || this.#refuses(key)) && key !== '__proto__' && !this.#isTaken(key);
    const keys = new Set(isRecord(value) && !flat.prefixItems ? keysIn(value).filter(needsRow) : []);
    for (const row of this.#rows) {
      const stays = row.key === undefined ? !values.isLoading && schemaOfNewEntry(flat) : keys.delete(row.key);
      if (!stays) this.#removeRow(row);
      else if (isFilled && row.key !== undefined) values.showUnnamed(row.keyInput, row.key);
    }
    for (const key of keys) this.#addRow(key, name);
    for (const { key } of this.#rows) if (key !== undefined && stepOfKey(key) !== key) values.spell(name, key);
  }
}
