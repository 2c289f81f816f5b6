import type { PostedPaths } from '../../controller/feature.js';
import { runMarkupChecks } from '../../controller/markup-checks.js';
import type { FieldState, ValueOrigin } from '../../controller/public-feature.js';
import { ROW } from '../../element/row.js';
import { controlsOf, findInForm } from '../../extend/finding.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { isHidden, nameOfControl, type Control } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import type { FormFeature } from '../../form/form-feature.js';
import type { Finding } from '../../messages/finding.js';
import { toPath } from '../../model/path.js';
import { nameOfRow } from '../list/rows.js';
import type { ConventionKeeper } from './convention-keeper.js';
import { keepers, WITH_CONVENTION } from './take-over.js';

/** The feature that translates between the names that a form's lists post and their paths in the model. */
export class FormConventions implements FormFeature {
  readonly name = 'conventions';
  readonly #scope: FormScope;
  /** Inner lists first, as their names are also names in a row of the list around them. */
  #keepers: ConventionKeeper[] = [];

  constructor(scope: FormScope) {
    this.#scope = scope;
  }

  /** A morph takes this attribute off the rows. */
  get observedAttributes(): string[] {
    return this.#keepers.length ? [ROW] : [];
  }

  beforeScan(): void {
    const found = findInForm(this.#scope.controller, WITH_CONVENTION).flatMap((list) => keepers.get(list) ?? []);
    this.#keepers = found.sort((one, other) => other.names.prefix.length - one.names.prefix.length);
    for (const keeper of [...found].reverse()) keeper.followPage();
  }

  modelName(name: string | null, control?: Control): string | null {
    for (const { names, ledger } of this.#keepers) {
      if (!name || names.isBookkeeping(name, control?.value)) return name && null;
      const parts = names.split(name);
      if (!parts) continue;
      const row = ledger.rowAt(parts.key);
      const isUnseen = !!control && isHidden(control);
      // Razor renders a hidden twin even for a checkbox in the template.
      if (!row) return isUnseen ? null : name;
      const { orderField, deletion } = names.convention;
      const isField = (field?: string): boolean => !!field && name === names.fieldName(row.key, field);
      const isAboutRow = isField(orderField) || (isUnseen && isField(deletion?.field));
      return row.standIn || isAboutRow ? null : nameOfRow(row.element) + parts.rest;
    }
    return name;
  }

  postedPaths(): PostedPaths | undefined {
    if (!this.#keepers.length) return undefined;
    const paths: PostedPaths = new Map();
    for (const { names } of this.#keepers) paths.set(toPath(names.prefix), toPath(names.list.name!));
    // Rails counts rows in the order in which they are posted.
    let posted = this.#scope.controls.map(nameOfControl);
    for (const { ledger } of this.#keepers.toReversed()) posted = ledger.inPostedOrder(posted);
    for (const name of posted) {
      const keeper = this.#keepers.find(({ names }) => names.split(name));
      const parts = keeper?.names.split(name);
      const row = parts && keeper!.ledger.rowAt(parts.key);
      if (!row) continue;
      const postedRow = `${keeper!.names.prefix}[${row.key}]`;
      const rowPath = row.standIn ? null : toPath(nameOfRow(row.element));
      const path = this.modelName(name);
      paths.set(toPath(postedRow), rowPath).set(toPath(postedRow + parts.rest), path ? toPath(path) : rowPath);
    }
    return paths;
  }

  afterScan(): void {
    for (const { ledger } of this.#keepers) ledger.placeNewRows();
  }

  afterLoad(): void {
    this.afterScan();
  }

  valueChanged(field: FieldState, origin: ValueOrigin): void {
    // Each list hears a person's edits itself, as it may be in a plain form.
    if (origin === 'script' || origin === 'draft') this.afterScan();
    const [control] = controlsOf(field);
    if (!control || !this.#deleteBoxesFor(control).includes(control)) return;
    this.#scope.state.fields.within(toPath(nameOfRow(control.closest(`[${ROW}]`)!))).forEach(runMarkupChecks);
  }

  /** The server does not check a row that is to be deleted. */
  checkValue(found: Finding | undefined, { controls }: ControlBinding): Finding | undefined {
    return found && this.#deleteBoxesFor(controls[0]).some(({ checked }) => checked) ? undefined : found;
  }

  /** The controls that ask for a control's row to be deleted, or a row around that. */
  #deleteBoxesFor(control: Control): Control[] {
    return this.#keepers.flatMap(({ names, ledger }) => {
      const row = ledger.rowAt(names.keyOf(control) ?? '');
      return row ? names.fieldIn(row.element, row.key, names.convention.deletion?.field) : [];
    });
  }
}
