import type { FormState } from '../../controller/form-state.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { isFaithful } from '../../form/binding/kept-value.js';
import { isEqual } from '../../model/compare.js';
import type { FormFacts } from '../../validation/json-schema/coercion/coerced.js';
import { pathNow, type ValueReport } from './value-report.js';

/** Gathers what the fields and the views know about the values, for coercion. */
export class ValueFacts {
  readonly #state: FormState;
  readonly #reports = new Map<object, ValueReport>();

  constructor(state: FormState) {
    this.#state = state;
  }

  /** A view says this at each of its updates. */
  report(view: object, report: ValueReport): void {
    this.#reports.set(view, report);
  }

  forgetRemovedViews(): void {
    for (const [view, { element }] of this.#reports) if (!element.isConnected) this.#reports.delete(view);
  }

  /** The facts of this moment. They are out of date once a row has moved. */
  now(): FormFacts {
    const { fields, values } = this.#state;
    let byPath: Map<string, ValueReport[]> | undefined;
    const reportsAt = (path: string): ValueReport[] => (byPath ??= this.#reportsByPath()).get(path) ?? [];
    const hasField = (path: string): boolean => fields.within(path).some(({ binding }) => binding);
    const indexes = new Map<string, number[] | undefined>();
    return {
      hasField,
      isOut: (path) => values.isRetired(path) && hasField(path),
      isUnedited: (path, given, loaded) => this.#isUnedited(path, given, loaded),
      isResting: (path) => this.#isResting(path),
      isLiteral: (path) => reportsAt(path).some((report) => report.isLiteral?.()),
      isEntry: (path) => reportsAt(path).some((report) => report.isEntry),
      pinnedAt: (path) => reportsAt(path).find((report) => report.pinned)?.pinned,
      chosenAt(path) {
        const chosen = reportsAt(path).flatMap((report) => report.chosen ?? []);
        return chosen.length ? chosen : undefined;
      },
      loadedIndexes(path) {
        if (!indexes.has(path))
          indexes.set(path, reportsAt(path).find((report) => report.loadedIndexes)?.loadedIndexes!());
        return indexes.get(path);
      },
    };
  }

  #isUnedited(path: string, given: unknown, loaded: unknown): boolean {
    const field = this.#state.fields.get(path);
    if (!field?.binding) return isEqual(given, loaded);
    const [control] = (field.binding as ControlBinding).controls;
    return !field.edited && isEqual(given, field.initial) && isFaithful(loaded, given, control);
  }

  #isResting(path: string): boolean {
    const field = this.#state.fields.get(path);
    const type = (field?.binding as ControlBinding | undefined)?.controls[0].type;
    // A row that is added with a value starts with it.
    return (type === 'color' || type === 'range') && !field!.edited && !field!.isDirty && !path.includes('[');
  }

  #reportsByPath(): Map<string, ValueReport[]> {
    const byPath = new Map<string, ValueReport[]>();
    for (const report of this.#reports.values()) {
      if (!report.element.isConnected) continue;
      const path = pathNow(report.element, report.spec);
      byPath.set(path, [...(byPath.get(path) ?? []), report]);
    }
    return byPath;
  }
}
