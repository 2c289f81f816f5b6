import type { Feature } from '../controller/feature.js';
import type { FormController } from '../controller/form-controller.js';
import { EXCLUDED } from '../element/excluded.js';
import { setAttribute } from '../element/create.js';
import { matches, selectAll } from '../element/selecting.js';
import type { Control } from '../form/binding/control.js';
import type { FormScope } from '../form/binding/form-scope.js';
import { getAt } from '../model/access.js';
import { inBatch, readAgain } from './change-together.js';
import { followExclusion } from './excluded-controls.js';
import { ExcludedLists, LIST } from './excluded-lists.js';
import { controlsIn, fieldsOfControls, findInForm } from './finding.js';
import { bindingOf, scopeOf } from './scope-of.js';
import { searchedPart } from './searched-part.js';

/** The feature that keeps a form's controls and lists in step with the elements that are excluded, as they come and go. */
class Exclusions implements Feature {
  readonly name = 'exclusions';
  readonly #form: FormController;
  readonly #scope: FormScope;
  readonly #lists: ExcludedLists;
  #mustRegroup = false;

  constructor(form: FormController) {
    this.#form = form;
    this.#scope = scopeOf(form);
    this.#lists = new ExcludedLists(form);
  }

  afterScan(): void {
    const { part, controls } = this.#scope;
    this.#follow(part?.found ?? controls, searchedPart(this.#form)?.find(LIST) ?? findInForm(this.#form, LIST));
    this.#regroup();
  }

  follow(element: Element): void {
    const lists = [element, ...selectAll(element, LIST)].filter((each) => matches(each, LIST));
    this.#follow(controlsIn(this.#scope, element), lists);
  }

  #follow(controls: readonly Control[], lists: Element[]): void {
    const scope = this.#scope;
    // The form would otherwise search all its controls again, for a change that is taken in here.
    scope.watcher.flush();
    const changed = controls.filter(followExclusion);
    scope.watcher.skip();
    this.#mustRegroup ||= changed.some((control) => this.#hasRival(control));
    inBatch(this.#form, ({ finishers }) => {
      readAgain(this.#form, fieldsOfControls(scope, changed));
      for (const list of lists) this.#lists.follow(list as never);
      finishers.add(this.#regroupWhenSafe);
    });
  }

  /** Whether another value's control has the same name. Which of them are enabled decides what that name means. */
  #hasRival(control: Control): boolean {
    const { grouping } = this.#scope;
    return (grouping.namesakes.get(control)?.length ?? 0) > (grouping.bindingOf(control)?.controls.length ?? 0);
  }

  /** In the middle of a search, `afterScan` does it. */
  readonly #regroupWhenSafe = (): void => {
    if (!this.#scope.isScanning) this.#regroup();
  };

  #regroup(): void {
    if (!this.#mustRegroup) return;
    this.#mustRegroup = false;
    const scope = this.#scope;
    const { fields, values } = scope.state;
    const pathsBefore = new Map(fields.bound.map((field) => [field, field.path]));
    if (scope.isScanning) scope.scanAgain();
    scope.invalidate();
    scope.refresh();
    // Until their conditions first ran, two alternatives were taken for a list, and so missed the model's value.
    for (const [field, before] of pathsBefore) {
      const loaded = getAt(values.initial, field.path);
      if (field.path === before || field.isDirty || loaded === undefined) continue;
      bindingOf(field)?.write(loaded);
      field.setInitial(bindingOf(field)?.read());
      readAgain(this.#form, [field]);
    }
  }
}

const exclusionsByForm = new WeakMap<FormController, Exclusions>();

/**
 * Takes all that is in an element out of the form, or puts it back. While it is out, its controls are disabled, also
 * those that come later, and they keep their values. It comes back once no `reason` is left: one word, such as your
 * feature's name. This does not hide anything.
 */
export function setExcluded(form: FormController, element: Element, reason: string, isOut: boolean): void {
  const reasons = element.getAttribute(EXCLUDED)?.split(' ') ?? [];
  if (!exclusionsByForm.has(form)) {
    exclusionsByForm.set(form, new Exclusions(form));
    form.use(exclusionsByForm.get(form)!);
  }
  if (reasons.includes(reason) === isOut) return;
  const reasonsNow = isOut ? [...reasons, reason] : reasons.filter((each) => each !== reason);
  setAttribute(element, EXCLUDED, reasonsNow.join(' ') || null);
  exclusionsByForm.get(form)!.follow(element);
}
