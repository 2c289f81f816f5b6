import type { Field } from '../../controller/field.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { isHidden } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import type { FormFeature } from '../../form/form-feature.js';
import { lineage } from '../../model/path.js';
import { DisplayWatcher } from './display-watcher.js';
import { HiddenTest } from './hidden-test.js';

function hidesBinding(test: HiddenTest, { controls }: ControlBinding): boolean {
  return controls.every((control) => !isHidden(control) && test.hidesControl(control));
}

/**
 * Has the checks pass over the fields that the page has hidden. Every verdict on the whole form looks at the page
 * afresh, so the watcher serves only to make messages go and come in good time.
 */
export class IgnoreHidden implements FormFeature {
  readonly name = 'ignore-hidden';
  readonly observedAttributes = ['ignore-hidden'];
  readonly #scope: FormScope;
  #watcher?: DisplayWatcher;
  #isOn = false;

  constructor(scope: FormScope) {
    this.#scope = scope;
  }

  attached(signal: AbortSignal): void {
    signal.addEventListener('abort', () => this.#watcher?.stop());
  }

  afterScan(): void {
    const { element, visibleForm, shadowRoots, controls, connection, state, part } = this.#scope;
    const wasOn = this.#isOn;
    this.#isOn = element.hasAttribute('ignore-hidden');
    if (this.#isOn && wasOn && part && !part.search.shadowRoots.length) {
      this.#watcher?.replace(part.replaced, part.found);
      return this.#lookInside(part.found);
    }
    this.#watcher?.stop();
    if (this.#isOn && connection) {
      this.#watcher ??= new DisplayWatcher((elements) => this.#lookInside(elements));
      this.#watcher.watch(visibleForm, shadowRoots, controls);
    }
    if (this.#isOn) this.#lookAtAll();
    else if (wasOn) for (const field of state.fields.all) this.#setIgnored(field, false);
  }

  beforeSyncAll(): void {
    if (this.#isOn && !this.#scope.isScanning) this.#lookAtAll();
  }

  /** A keystroke may change a class or a size. That must cost only as much as the part of the page that it touched. */
  #lookInside(elements: Element[]): void {
    const { grouping, visibleForm } = this.#scope;
    const test = new HiddenTest(visibleForm);
    const hasChanged = (element: Element): boolean => {
      const binding = grouping.bindingOf(element);
      return !!binding?.field && binding.field.isIgnored !== hidesBinding(test, binding);
    };
    if (elements.some((element) => [element, ...element.querySelectorAll('*')].some(hasChanged))) this.#lookAtAll();
  }

  #lookAtAll(): void {
    const { state, places, visibleForm } = this.#scope;
    const { fields } = state;
    const test = new HiddenTest(visibleForm);
    const verdicts = new Map<Field, boolean>();
    /** By the path of each list and group, whether all its controls are hidden. */
    const groups = new Map<string, boolean>();
    for (const field of fields.bound) {
      const binding = field.binding as ControlBinding;
      const isIgnored = hidesBinding(test, binding);
      verdicts.set(field, isIgnored);
      if (isHidden(binding.controls[0])) continue;
      for (const path of lineage(field.path).slice(1)) groups.set(path, isIgnored && groups.get(path) !== false);
    }
    // The validator may be about to find something there.
    for (const [path, isIgnored] of groups) if (isIgnored) fields.ensure(path);
    for (const field of fields.all) {
      if (field.binding) continue;
      const list = places.at(field.path).find((place) => 'takesFocusForError' in place);
      verdicts.set(field, list ? test.hides(list) : !!groups.get(field.path));
    }
    // Only now, as a change to a field may write to the page, and each look after that would work out styles again.
    for (const [field, isIgnored] of verdicts) this.#setIgnored(field, isIgnored);
  }

  #setIgnored(field: Field, isIgnored: boolean): void {
    if (field.isIgnored === isIgnored) return;
    const { asyncChecks, validatorRules, pendingChecks } = this.#scope.state;
    field.setIgnored(isIgnored);
    if (isIgnored) {
      for (const check of pendingChecks) if (check.about === field) check.abort();
    } else if (!field.edited) {
      // A question that has only just appeared is not wrong yet, even after a refused submit.
      field.conceal();
    } else if (field.revealed) {
      asyncChecks?.startCheck(field);
      validatorRules?.startChecks(field);
    }
  }
}
