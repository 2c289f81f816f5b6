import type { Feature } from '../../controller/feature.js';
import type { Field } from '../../controller/field.js';
import { MARKUP, serverSource, type FindingSource } from '../../controller/finding-source.js';
import { fieldEdited } from '../../controller/triggers.js';
import { EXCLUDED } from '../../element/excluded.js';
import type { SteadyElement } from '../../element/steady-element.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { firstMessage, type ShownMessage } from '../../form/feedback/shown-message.js';
import type { Finding } from '../../messages/finding.js';
import { sayList } from '../../messages/sections/lists.js';
import { getAt, type Model } from '../../model/access.js';
import { clone, isBlank, isEqual } from '../../model/compare.js';
import { isWithin, toPath } from '../../model/path.js';
import { controlsIn } from './rows.js';

const limitSource: FindingSource = { rank: MARKUP };

/** What the link needs from a `<lumeo-form-array>`. */
interface ListElement extends SteadyElement {
  name?: string;
  min?: number;
  max?: number;
  rowsIn?: string;
  readonly rows: HTMLElement[];
  readonly container: HTMLElement | null;
  readonly listLabel: string;
  fit(value: unknown): void;
}

/** The feature that keeps a form's model and findings in step with the rows of one list. */
export class ListLink implements Feature {
  readonly name = 'list';
  readonly scope: FormScope;
  readonly #list: ListElement;
  /** The rows after the last load. The list is dirty while it has others, or has them in another order. */
  #loadedRows: Element[] = [];
  #place?: { path: string; remove(): void };
  #unplug?: () => void;
  /** Every list of a form is asked for its path at every edit. */
  #named?: { name: string; path: string };

  constructor(list: ListElement, scope: FormScope) {
    this.#list = list;
    this.scope = scope;
  }

  get path(): string {
    const { name = '' } = this.#list;
    if (name !== this.#named?.name) this.#named = { name, path: toPath(name ?? '') };
    return this.#named.path;
  }

  /** Makes the list a place for its path's message. Gives that message, unless a `<lumeo-form-message for>` shows it. */
  claimMessage(): ShownMessage | undefined {
    const { path } = this;
    const { places } = this.scope;
    if (this.#place?.path !== path) {
      this.#place?.remove();
      this.#place = { path, remove: places.add(path, this.#list) };
    }
    places.moveLast(path, this.#list);
    return places.messageElementFor(path) === this.#list ? firstMessage([this.#field]) : undefined;
  }

  get isMessageShownByPage(): boolean {
    return this.scope.places.shownByPage.has(this.#field);
  }

  connect(): void {
    const { scope } = this;
    const { features, saved } = scope.state;
    // Not through `use`, which would have the whole form searched for each row that has a list in it.
    const remove = features.add(this);
    saved.keepSettling();
    scope.invalidate([this.#list]);
    this.#unplug = () => {
      remove();
      scope.invalidate([this.#list]);
    };
  }

  disconnect(): void {
    const { scope, path } = this;
    const { state } = scope;
    this.#unplug?.();
    this.#place?.remove();
    this.#place = undefined;
    // Only then is it known that the list was not just moved, and that no other has taken its name.
    queueMicrotask(() => {
      if (this.#list.isConnected || !scope.connection) return;
      scope.refresh();
      if (!state.fields.get(path)) return;
      this.#field.clearFindings(limitSource);
      if (isEqual(this.#value, [])) state.values.retire(path);
      this.runRules();
    });
  }

  /** No slot tells the list of a change to rows that are not its children. */
  afterScan(): void {
    if (this.#list.rowsIn) this.#list.requestUpdate();
  }

  beforeValidate(changed?: readonly string[]): void {
    const list = this.#list;
    const touched = this.scope.part?.touched;
    const isTouched = touched?.has(list) || (list.rowsIn && touched?.has(list.container!));
    if (!changed || isTouched || changed.includes(this.path)) this.check();
  }

  /** Makes a row for each item of the value that is about to be written. */
  beforeFill(value: unknown, filledPath: string): void {
    const { path } = this;
    const list = this.#list;
    const isWholeModel = !filledPath;
    if (this.scope.state.fields.get(filledPath)?.binding) return;
    const items = isWholeModel ? getAt(value as Model, path) : (this.#value ?? []);
    // Setting something inside the list can only make it longer.
    const grows = isWithin(filledPath, path) && (items as unknown[]).length > list.rows.length;
    if (!isWithin(path, filledPath) && !grows) return;
    list.fit(items);
    if (isWholeModel) this.markRowsAsLoaded();
    this.check();
  }

  get loadedRows(): readonly Element[] {
    return this.#loadedRows;
  }

  markRowsAsLoaded(): void {
    this.#loadedRows = this.#list.rows;
  }

  /** Puts an empty list into the model, as no control stands for it, and checks the number of rows. */
  check(): void {
    const { values } = this.scope.state;
    const isDisabled = !!this.#list.closest(`fieldset:disabled,[${EXCLUDED}]`);
    if (!isDisabled && !Array.isArray(this.#value)) values.set(this.path, []);
    if (isDisabled && isBlank(this.#value)) values.retire(this.path);
    this.#field.setFindings(limitSource, isDisabled ? [] : this.#checkRowCount());
  }

  /** Runs `change`, which leaves the rows in the given order: for each, its index until now. It renames or removes `moving`. */
  rearrange(order: number[], moving: Element[], change: () => void): void {
    const { scope, path } = this;
    const { state } = scope;
    scope.refresh();
    const bindings = scope.isLong
      ? scope.grouping.bindingsOf(new Set(moving.flatMap((row) => controlsIn(row))))
      : undefined;
    state.sync(bindings?.flatMap(({ field }) => field ?? []));
    state.countEdit();
    const before = (this.#value ?? []) as unknown[];
    const wanted: unknown[] = [];
    order.forEach((from, to) => {
      // The form takes apart the rows that move.
      if (from in before) wanted[to] = from === to ? before[from] : clone(before[from]);
    });

    const placeRowFields = this.#liftRowFields(order);
    change();
    scope.refresh();
    placeRowFields();
    if (!isEqual(this.#value, wanted)) state.values.set(path, wanted);
    this.check();
    this.runRules();

    const field = this.#field;
    field.setInitial(this.#loadedRows);
    field.setValue(this.#list.rows);
    field.clearFindings(serverSource);
    state.attempt?.callOff();
    fieldEdited(state, field);
    state.announceChange(field, 'person');
  }

  /** Runs the form's rules after rows have come, gone or moved. */
  runRules(): void {
    const { state, isLong } = this.scope;
    if (isLong) state.runValidatorForMoves();
    else state.runValidator();
  }

  get #field(): Field {
    return this.scope.state.fields.ensure(this.path);
  }

  get #value(): unknown {
    return getAt(this.scope.state.values.current, this.path);
  }

  #checkRowCount(): Finding[] {
    if (this.#list.min == null && this.#list.max == null) return [];
    const { rows, min, max, listLabel: label } = this.#list;
    const finding = (key: 'tooFewRows' | 'tooManyRows', count?: number): Finding[] => [
      { path: this.path, message: ({ locale }) => sayList(key, locale, { label, count }) },
    ];
    if (rows.length < (min ?? 0)) return finding('tooFewRows', min);
    return rows.length > (max ?? Infinity) ? finding('tooManyRows', max) : [];
  }

  /**
   * The form follows controls by itself. Row-level fields have no control, so they are renumbered here. They wait until
   * the controls have moved, as one row may have a control at the path where another has a group or a list.
   */
  #liftRowFields(order: number[]): () => void {
    const { fields } = this.scope.state;
    const prefix = `${this.path}[`;
    const indexOf = ({ path }: Field): number => parseInt(path.slice(prefix.length));
    const rowFields = fields.unbound.filter(
      (field) => field.path.startsWith(prefix) && order[indexOf(field)] !== indexOf(field),
    );
    for (const field of rowFields) fields.vacate(field);
    return () => {
      for (const field of rowFields) {
        const fromIndex = field.path.slice(prefix.length);
        const newIndex = order.indexOf(indexOf(field));
        const path = prefix + fromIndex.replace(/\d+/, `${newIndex}`);
        if (newIndex < 0 || fields.get(path)?.binding) fields.remove(field);
        else fields.place(field, path);
        field.changed();
      }
    };
  }
}
