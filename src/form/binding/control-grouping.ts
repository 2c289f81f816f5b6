import { reportMistake } from '../../element/mistakes.js';
import { formatPath, joinPath, parsePath, pathFault } from '../../model/path.js';
import { ControlBinding } from './control-binding.js';
import { readControls } from './control-values.js';
import { isCheckable, isDisabled, isHidden, nameOfControl, type Control } from './control.js';
import type { FieldView } from '../field/field-view.js';

type Group = [path: string, controls: Control[], isList: boolean];

function pathOf(control: Control, name: string): string {
  const steps = parsePath(name);
  const fault = pathFault(steps);
  if (fault) reportMistake(control, `"${name}" is left out of the model, as ${fault}. Give it another name.`);
  return fault ? '' : formatPath(steps);
}

/** Splits the controls that share a path into the values that they hold. */
function groupsOf(path: string, all: Control[]): Group[] {
  // A hidden twin only gives the server something to read when its partner sends nothing.
  const visible = all.filter((control) => !isHidden(control));
  const controls = visible.length ? visible : all;
  const isNamedAsList = nameOfControl(controls[0]).endsWith('[]');
  if (controls.every(({ type }) => type === 'radio')) return [[path, controls, false]];
  if (controls.every(isCheckable)) return [[path, controls, isNamedAsList || controls.length > 1]];
  // Of two alternatives with one name, the enabled one counts.
  const enabled = controls.length > 1 ? controls.filter((control) => !isDisabled(control)) : controls;
  const [first = controls[0]] = enabled;
  const isOneValue = enabled.length < 2 && (!isNamedAsList || Array.isArray(readControls([first], false)));
  return isOneValue ? [[path, [first], false]] : enabled.map((control, row) => [joinPath(path, row), [control], false]);
}

/** Sorts controls into bindings. A binding, and so a field's state, stays with its controls or its field element. */
export class ControlGrouping {
  bindings: ControlBinding[] = [];
  #byControl = new Map<EventTarget, ControlBinding>();

  bindingOf(control: EventTarget): ControlBinding | undefined {
    return this.#byControl.get(control);
  }

  regroup(controls: ReadonlyMap<Control, FieldView | undefined>): void {
    const byPath = new Map<string, Control[]>();
    const groups = new Map<Control, Group>();
    for (const [control, view] of controls) {
      const path = pathOf(control, view?.nameFor(control) ?? nameOfControl(control));
      if (!path) groups.set(control, ['', [control], false]);
      else if (!byPath.get(path)?.push(control)) byPath.set(path, [control]);
    }
    for (const [path, sharers] of byPath) for (const group of groupsOf(path, sharers)) groups.set(group[1][0], group);

    const unclaimed = new Set(this.bindings);
    const byControl = new Map<EventTarget, ControlBinding>();
    const replaced = new Map<FieldView | undefined, ControlBinding>();
    for (const old of unclaimed) {
      if (old.view && old.controls.every((control) => !controls.has(control))) replaced.set(old.view, old);
    }
    this.bindings = [];
    for (const [first, view] of controls) {
      const group = groups.get(first);
      if (!group) continue;
      const [path, members, isList] = group;
      const candidates = [...members.map((control) => this.#byControl.get(control)), replaced.get(view)];
      const binding = candidates.find((old) => unclaimed.delete(old!)) ?? new ControlBinding();
      binding.hold(members);
      binding.path = path;
      binding.view = view;
      binding.isList ||= isList;
      view?.bindings.push(binding);
      this.bindings.push(binding);
      for (const control of members) byControl.set(control, binding);
    }
    for (const old of unclaimed) old.hold([]);
    this.#byControl = byControl;
  }
}
